scripts: [blackout.ser]
steps:
  - round: start
  - command: blackout
  - saw: { kind: cassie, text: power failure in heavy containment }
  - expect: "{{GetRoomByName Hcz096} -> doors -> first -> isLocked}"
  - wait: 20s
  - expect: "{{GetRoomByName Hcz096} -> doors -> first -> isLocked} is false"

  - wait: 1m
  - saw: { kind: broadcast, time: 80, text: The power is back. }
