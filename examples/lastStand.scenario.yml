scripts: [lastStand.ser]
players:
  ada: { role: ClassD }
  bo: { role: FacilityGuard }
steps:
  - round: start
  - hurt: { player: ada, attacker: bo, amount: 500 }
  - expect: "{@ada -> health} is 15 and {HasEffect @ada MovementBoost}"
  - wait: 5s
  - expect: "{HasEffect @ada MovementBoost} is false"

  - hurt: { player: ada, attacker: bo, amount: 500 }
  - expect: "{@ada -> isAlive} is false"
