data: data
clustering: { spawn_distance: 25, number_of_primitive_per_spawn: 0 }
players:
  ada: { role: ClassD }
steps:
  - round: start
  - wait: 1s
  # Only the floor, which is too big to cluster, is sent to someone far away.
  - saw: { kind: streamIn, player: ada, count: 1, loaded: 1 }

  # The 24 columns with their benches are within 25 units of the middle. The lamps and camps are not.
  - command: { player: ada, line: arena }
  - wait: 1s
  - saw: { kind: streamIn, player: ada, count: 48, loaded: 49 }

  - teleport: { player: ada, to: Lcz914 }
  - wait: 1s
  - saw: { kind: streamOut, player: ada, count: 48, loaded: 1 }
