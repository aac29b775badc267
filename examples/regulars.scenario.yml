scripts: [regulars.ser]
players:
  ada: { role: ClassD }
steps:
  - saw: { kind: broadcast, to: ada, contains: "Welcome, ada!" }
  - round: restart
  - saw: { kind: broadcast, to: ada, text: "Welcome back, ada. This is visit 2." }
  - expect: "{DB.Get visits {@ada -> userId}} is 2"
