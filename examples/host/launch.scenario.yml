players: [ada, bo]
steps:
  - command: launch
  - wait: 1.5s
  - saw: { kind: broadcast, time: 1, text: 1... }
  - saw: { kind: print, time: 1.5, text: "Lift-off with ada, bo on board." }
