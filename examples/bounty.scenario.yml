scripts: [bounty.ser]
players:
  ada: { role: NtfCaptain }
  bo: { role: ChaosRifleman }
  d1: { role: ClassD }
  d2: { role: ClassD }
  d3: { role: ClassD }
steps:
  - round: start
  - hurt: { player: d1, attacker: ada, amount: 500 }
  - hurt: { player: d2, attacker: ada, amount: 500 }
  - saw: { kind: hint, to: ada, text: "Kills: 2" }
  - never: { kind: broadcast }

  - hurt: { player: d3, attacker: ada, amount: 500 }
  - saw: { kind: broadcast, contains: There is a bounty on ada }

  - hurt: { player: ada, attacker: bo, amount: 500 }
  - saw: { kind: broadcast, text: bo collected the bounty on ada. }
  - expect: '{@bo -> inventory -> first -> type} is "SCP500"'

  - hurt: { player: bo, amount: 500, reason: A long fall }
  - expect: '{GetPlayerData @bo "kills"} is 0'
