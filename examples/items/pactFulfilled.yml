# A UCI action, which any item can call.
id: 311
name: Pact Fulfilled
actions:
  - "if {Player.IsAlive} == true then Heal {Player.UserId} 10 & SendHint {Player.UserId} 3 The pact is fulfilled"
