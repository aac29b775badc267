/** What `serc docs scenarios` prints. It is a scenario itself, and a test reads it as one. */
export const STEP_HELP = `# Save a file like this as NAME.scenario.yml beside your scripts, and play it with 'serc test'.
scripts: [.] # files and folders to load
seed: 1
bots: false # with true, the players play by themselves during each wait
players: # each is also a variable: @ada, @bo. A number gives Player1, Player2 and so on.
  ada: { role: ClassD, health: 40 }
  bo: { role: NtfCaptain, items: [Medkit], rank: vip }
steps:
  - round: start # or end, restart
  - join: { player: cy, role: Scientist }
  - command: { player: ada, line: medic 20 } # without player, the server console
  - hurt: { player: ada, attacker: bo, amount: 10 }
  - give: { player: ada, item: Coin } # an item type, or a UCI item's id or name
  - use: ada
  - drop: ada # the held item
  - pickUp: { player: bo, item: Coin } # the newest one on the map
  - set: { player: ada, isSpeaking: true } # or isTransmitting, isJumping, isDisarmed, watchers
  - spectate: { player: cy, target: ada }
  - role: { player: cy, to: Scp173 }
  - teleport: { player: ada, to: Lcz914 } # or [x, y, z]
  - event: { name: FlippedCoin, player: ada, isTails: true }
  - run: { name: reward, player: ada, with: { prize: 5 } } # a script, a UCI action or file:key.path
  - door: { player: bo, name: EzGateA } # likewise generator, scp914, warhead and escape
  - force: { chance: true } # or random: 3, coin: tails, take: [ada]: fixes the next draw
  - mark: later # a check with 'after: later' only looks from here on
  - repeat: { times: 3, steps: [hurt: { player: bo, amount: 1 }] }
  - respond: { url: example.com, status: 500 } # answers later requests
  # - vote: { player: ada, option: yes } while a vote is open
  - do: Heal @ada 10 # lines of SER
  - wait: 5s # nothing else moves time
  - leave: cy
  # - kill: { player: ada, attacker: bo }
  - expect: "{@ada -> health} is 60"
  - saw: { kind: broadcast, to: bo, contains: Kills, times: 1 } # 'serc docs trace' lists the kinds
  - never: { kind: death }`;
