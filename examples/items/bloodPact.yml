# A UCI item: speed now, paid for in health.
id: 310
name: Blood Pact
description: Run like the wind. It will cost you.
item: Adrenaline
custom_item_type: Adrenaline
arguments:
  OnUsedItem: |
    Damage {Player.UserId} 30 Blood Pact
    ApplyEffect {Player.UserId} MovementBoost 10 60 false
    after 10s then action Pact Fulfilled
