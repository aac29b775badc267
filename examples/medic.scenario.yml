scripts: [medic.ser]
players:
  ada: { role: ClassD, health: 40 }
  bo: { role: Scientist, health: 10 }
  cy: { role: Scientist, health: 10 }
steps:
  - round: start
  - command: { player: ada, line: medic 20 }
  - expect: "{@ada -> health} is 60"

  - wait: 15s
  - command: { player: ada, line: medic 20 }
  - saw: { kind: reply, to: ada, text: The medic is busy for another 45.0 seconds. }
  - wait: 45s
  - command: { player: ada, line: medic }
  - expect: "{@ada -> health} is 100"

  - command: { player: bo, line: medic lots }
  - saw: { kind: reply, to: bo, contains: Type a number }
  - command: { player: cy, line: medic 500 }
  - saw: { kind: reply, to: cy, text: The medic gives from 1 to 50 HP. }
  - expect: "{@bo -> health} is 10 and {@cy -> health} is 10"
