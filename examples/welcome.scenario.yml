scripts: [welcome.ser]
players:
  ada: { role: ClassD }
  bo: { role: Scientist }
steps:
  - round: start
  - saw: { kind: broadcast, to: bo, contains: Welcome }
  - wait: 3s
  - saw: { kind: hint, to: ada, text: "Good luck, ada." }
  - never: { kind: giveItem, player: bo }
