id: 20
name: First Aid
actions:
  - Heal {Player.UserId} 25
  - Log {Player.Nickname} has {Player.Health} HP
