scripts: [supplyDrop.ser]
players:
  ada: { role: Scientist }
  peanut: { role: Scp173 }
steps:
  - round: start
  - wait: 119s
  - never: { kind: broadcast }

  # Forcing a draw reaches the rare branch without playing twenty rounds.
  - force: { chance: true }
  - wait: 1s
  - saw: { kind: broadcast, text: "Supply drop 1: ada found a crate with one Jailbird." }

  - force: { chance: [false, true, false, false] }
  - wait: 4m
  - saw: { kind: giveItem, player: ada, item: Medkit }
  - saw: { kind: giveItem, player: ada, item: Adrenaline }

  - hurt: { player: ada, attacker: peanut, amount: 500 }
  - leave: ada
  - wait: 2m
  - never: { kind: broadcast, contains: drop 4 }
