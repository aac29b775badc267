players:
  ada: { role: ClassD, health: 50 }
steps:
  - saw: { kind: broadcast, to: ada, text: "Hello, ada. You are player 1." }
  - run: { name: First Aid, player: ada }
  - saw: { kind: print, text: ada has 75 HP }
  - run: { name: "quiz:winner", player: ada }
  - saw: { kind: message, to: ada, text: Well done ada }
