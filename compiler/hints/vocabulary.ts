// The words that people bring from other plugins and languages.

/** The words of one group stand for each other. */
// prettier-ignore
export const SYNONYMS: readonly string[] = [
  "teleport tp warp move goto", "give add grant apply", "add insert append push put", "set change modify update assign make",
  "remove delete destroy clear erase take strip drop", "clear reset wipe cleanup clean", "get read fetch load find lookup",
  "create new make spawn", "stop end finish cancel halt abort over", "start begin launch", "run call execute exec invoke",
  "show send display", "contains has includes exists", "amount count number num total length size", "size scale",
  "health hp life", "damage hurt harm injure hit attack", "kill slay murder", "death die died dead dying killed kill",
  "attacker killer shooter murderer", "join connect enter verified login", "left leave disconnect quit exit",
  "role class", "item weapon tool", "gun weapon firearm rifle pistol", "inventory items", "group rank badge",
  "name nick nickname username", "cuff handcuff disarm detain", "warhead nuke bomb", "detonate explode blow",
  "audio sound music song", "db database storage", "coll collection list array", "dict dictionary map table hash",
  "text string str", "discord webhook", "http web url request", "random rand rng roll dice", "pos position location coords",
  "ahp artificial", "hume hs shield", "regeneration regen regenerate", "ntf mtf", "chaos ci", "lcz light", "hcz heavy",
  "ez entrance", "armor armour vest", "color colour", "keycard card", "elevator lift", "ragdoll corpse body",
  "invisible invisibility vanish", "disable off", "enable on", "vote poll", "max maximum", "ammo ammunition bullets",
  "shot shoot fire", "threw throw", "dummy npc bot", "decontamination decon decont", "permission perm", "alive living",
  "toilets wc bathroom", "armory armoury", "cooldown delay", "arguments args params parameters", "description desc help",
  "held current", "spawn respawn", "effect status buff", "time clock", "duration time seconds",
];

/** Words that say little about which name was meant. */
export const WEAK_WORDS =
  "a the to of on in for is do ev get set player server event type value how i my someone somebody an with and";

/** Other names for a thing, where no swap of single words leads to it. */
// prettier-ignore
export const ALSO_CALLED: ReadonlyMap<string, string> = new Map(Object.entries({
  Print: "log, console log, echo, debug, write line", Reply: "respond, response, answer, console message",
  Broadcast: "send message, message, say, chat, bc, announce, notify, tell", Hint: "popup, subtitle, show text",
  Cassie: "announce, announcement", AmountOf: "player count, online", Random: "random int, random number, random range",
  Take: "random player, pick random, choose, pick player, select player", Filter: "where, players with role",
  Except: "exclude, without", Chance: "probability, percent", Show: "player names",
  "Text.Slice": "substring, substr", TryParseNumber: "to number, parse int, int", "Coll.Fetch": "coll index, coll at",
  "DB.Add": "db set, db save, db write, db store, save data", "DB.Get": "load data", "Dict.Add": "dict set",
  SetRole: "force class, spawn player, respawn, spawn as", SetDisplayName: "rename", SetGodMode: "invincible, immortal",
  GiveEffect: "enable effect, set speed, freeze", ClearEffect: "disable effect", GiveAmmo: "set ammo", GiveItem: "give weapon, give gun",
  Command: "console command, ra command", Warhead: "detonate warhead, start warhead, stop warhead, detonate",
  DisableLights: "turn off lights, flicker lights", IsAllowed: "cancel event, cancel, deny, allow", SetFriendlyFire: "ff",
  SpawnWave: "spawn ntf, spawn chaos", CreatePickup: "spawn item", TPPosition: "set position, move player", Countdown: "timer",
  "Discord.SendMessage": "send discord", "CRole.Register": "create custom role", "CRole.Set": "set custom role",
  "Date.Current": "now, today", "Vote.Start": "create vote",

  InteractedDoor: "door opened, door closed, door used", InteractingDoor: "door opening", WaitingForPlayers: "lobby, server started",
  WaveRespawned: "team spawned", Cuffed: "disarmed", ChangedItem: "item equipped",

  name: "nickname", userId: "steam id, steam 64, steam, uid, id, uuid", playerId: "id", cRole: "custom role", team: "faction, side",
  roomRef: "zone", posX: "position, x", posY: "position, y", posZ: "position, z", isAlive: "dead",
  hasRemoteAdminAccess: "admin, staff", upper: "uppercase, upper case", lower: "lowercase, lower case",

  GrenadeFlash: "flashbang", GrenadeHE: "grenade, frag grenade, frag", SCP207: "cola, coke", SCP500: "panacea",
  SCP268: "hat", SCP018: "ball", SCP330: "candy", Medkit: "first aid, health kit", MicroHID: "micro",
  ClassD: "d boy, prisoner", Scp0492: "zombie", Scp049: "doctor", Scp173: "peanut", Scp096: "shy guy", Scp106: "larry",
  Scp079: "computer", Scp939: "dog", Scp3114: "skeleton", NtfCaptain: "ntf commander", NtfPrivate: "ntf cadet",
  NtfSergeant: "ntf lieutenant", FoundationForces: "ntf, guards", MovementBoost: "speed, haste, fast",
  Ensnared: "freeze, frozen", Outside: "surface", Pocket: "pocket dimension", RemoteAdmin: "admin, staff, ra",
  Player: "client, everyone, all", Server: "console",

  "@all": "everyone, everybody, players", "@sender": "player, me, self, user, caller, executor",
  "@evPlayer": "player, victim, target", "@foundationForcePlayers": "ntf", "@scp0492Players": "zombies",
  CustomCommand: "on command, register command", OnEvent: "event, listen, when", neededRank: "rank, group",
}));

/** What people look for and SER lacks, with what to do without it. */
export const LACKING: readonly (readonly [guess: RegExp, advice: string])[] = [
  [/sort|orderby/i, "SER cannot sort. Go through the collection with 'over', and keep the best so far in a variable."],
  [
    /^(db|database)\.?(get|list)?(keys|all|values)/i,
    "A database cannot list its keys. Use keys that you know, such as each player's -> userId in 'over @all'.",
  ],
  [/^(math\.?)?(min|max|clamp)$/i, "SER has none. Compare the two numbers with 'if'."],
];
