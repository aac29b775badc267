# With no 'scripts' key, everything in this folder is loaded: two UCI files and a SER script.
players:
  ada: { role: ClassD, health: 50 }
steps:
  - round: start
  - give: { player: ada, item: Blood Pact }
  - use: { player: ada }
  - expect: "{@ada -> health} is 20 and {HasEffect @ada MovementBoost}"
  - saw: { kind: hint, to: ada, contains: Only 20 HP left }

  - wait: 10s
  - saw: { kind: hint, to: ada, text: The pact is fulfilled }
  - expect: "{@ada -> health} is 30"
