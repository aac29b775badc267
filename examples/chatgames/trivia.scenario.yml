players:
  alex: {}
steps:
  - run: { name: "trivia:rewards.always", player: alex, with: { prize: 5 } }
  - saw: { kind: consoleCommand, text: give alex emerald 5 }
  - saw: { kind: sound, to: alex, sound: ENTITY_PLAYER_LEVELUP }

  - run: { name: "trivia:rewards.streak", player: alex }
  - saw: { kind: firework, power: 2, type: BURST, color: "#FFA500", trail: true }
