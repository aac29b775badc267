// The parts of the three languages that real scripts use less. `random-scripts.js` mixes them in.

/** What the rare lines use. */
export const RARE_START = [
  "func Announce with $what\nif $what is 2\nbreak\nend\nPrint $what\nend",
  "func $Slowly with $what\nwait 0s\nreturn $what\nend",
  "func @Others with @who\nreturn {Except @all @who}\nend",
  "func &Twice with &items\nreturn {Coll.Join &items &items}\nend",
  'func OnHurt\nPrint "hurt {@evPlayer -> name}"\nend',
  "*dict = Dict.Create",
];

/** Scripts that the rare lines start, and that hear of what they do. */
export const NEIGHBOURS = {
  "callee.ser": 'Print "callee {$a}"\nwait 20ms\nPrint "again {$b}"',
  "shared.ser": "!-- Function Shared\n-- argument $given\nPrint $given",
  "listeners.ser": [
    "!-- OnCustomTrigger alarm\nPrint alarm",
    "!-- OnEvent Hurting\n-- require @evPlayer\nif {@evPlayer -> health} < 98\nIsAllowed false\nend",
    '!-- OnEvent Hurt\nPrint "{@evAttacker -> name} {*evDamageHandler -> damage}"',
    "!-- CustomCommand shout\n-- arguments words more?\nReply $words",
  ].join("\n"),
};

export function rareLines({ below, pick }, { name, atom, sum, test, players }) {
  const chain = (count, make, glue) => Array.from({ length: count }, make).join(glue);
  return [
    () => `run Announce ${atom(1)}`,
    () => `Print "{{run $Slowly ${atom(0)}} + 1} {${name()}}"`,
    () => `${name()} = {run $Slowly ${name()}} + ${name()}`,
    () => `Print {Show {run @Others ${players()}}}`,
    () => "&list = run &Twice {Coll.Subtract &list &list}",
    () => `${name()} = - ${name()} * ${pick(["2", "50%"])}`,
    () => `${name()} = ${chain(34 + below(40), name, pick([" + ", " - "]))}`,
    () => `Print "${chain(22, () => `{${name()}}`, " ")}"`,
    () => `Print "{${pick(["1s + 500ms", "2s * $a", "#ff8000", '"a" + $a', '"a" + "b"', "1s < 2s", "7 / 2 > 3"])}}"`,
    () => `Print {${test()} and ${test()} or ${test()}}`,
    () => `${pick(["@ada", "@p"])} -> ${pick(["health", "maxHealth"])} = ${sum(0)}`,
    () => `Print {@p -> ${pick(["roomRef -> name", "heldItemRef -> type", "name -> upper", "roleRef -> type"])}}`,
    () => `if {Dict.Contains *dict ${name()}} is false\nDict.Add *dict ${pick(["1", "2", name()])} @p\nend`,
    () => `SetPlayerData @ada key ${atom(0)}\nPrint {GetPlayerData @ada key} _`,
    () => `Coll.Remove &list ${name()}`,
    () => `Broadcast ${pick(["*", players()])} 1s ${name()}`,
    () => pick(["CloseDoor *", 'Print {Text.Slice "abcdef" 1 _}', "Print {Round 2.567 1}"]),
    () => `${pick(["RunScript", "RunScriptAndWait"])} callee $a $b`,
    () => `RunFunc Shared ${atom(0)}`,
    () => pick(["Trigger alarm", 'Command "/shout hello"', "AddEventHandler Hurt OnHurt\nDamage @bo 1"]),
    () => `wait {ToDuration ${name()} Milliseconds}`,
    () => "global &shared = Coll.Create\nColl.Insert &shared $a\nPrint {&shared -> length}",
  ];
}

export function rareBlocks({ pick }, { name, condition, players, body }) {
  return [
    () => `chance ${pick(["0%", "50%", "100%"])}\n${body()}\n${pick(["", `else\n${body()}\n`])}end`,
    () => `forever with $lap\nif $lap > 2\nbreak\nend\n${body({ inLoop: true })}\nend`,
    () => `repeat ${name()}\nwith $lap\n${body({ inLoop: true })}\nend`,
    () => `over ${players()} with @p\n${body({ inLoop: true })}\nend`,
    () => `if ${condition()}\n${body()}\nelif ${condition()}\n${body()}\nelse\n${body()}\nend`,
    () => `attempt\n${body()}\non_error with $why $sort\nPrint "{$why} {$sort}"\nend`,
  ];
}

/** A UCI item whose handler runs when its holder is hurt. */
export function randomItem({ below, pick, either }) {
  const number = () =>
    pick([
      "1",
      "2.5",
      "-3",
      "{x}",
      "{Player.Health}",
      "{Player.Items.Count}",
      "{Attacker.Health}",
      "{Player.Position.y}",
    ]);
  const value = () => either(number, () => pick(["null", "true", "{Player.Nickname}", "{Target.Room.Name}"]));
  const plain = () =>
    either(
      () => `Log ${value()} and ${value()}`,
      () => `Heal {Player.UserId} ${pick(["1", "{x}"])}`,
      () => `Player::Heal(${number()})`,
      () => `{Player.MaxHealth} ${pick(["=", "+=", "-=", "*=", "/=", "%="])} ${number()}`,
      () => `IsAllowed = ${pick(["true", "false"])}`,
      () => "Log {Player.Items[0].Type} {Player.Items[Type=Medkit].Type} {Player.ReadyList.Random.Nickname}",
    );
  const statement = () =>
    either(
      plain,
      plain,
      () => `let x = ${number()} ${pick(["", "+ 1", "* {Player.Health}"])}`,
      () =>
        `${pick(["if", "unless"])} ${value()} ${pick(["==", "!=", "<", ">=", "contains"])} ${value()} then ${plain()} & ${plain()} else ${plain()}`,
      () => `after 0.1s then Log ${value()}`,
    );
  const handler = ["let x = 4", ...Array.from({ length: 2 + below(5) }, statement)].join("\n");
  return JSON.stringify({ id: 1, name: "Charm", item: "Coin", arguments: { OnHurting: handler } });
}

export function randomActionSet({ below, pick }) {
  const action = () =>
    pick([
      "message: hello {name} {unknown}",
      "sound: random, 0.5",
      "firework: 2, STAR, #FF8800, random, yes",
      "console command: give {name} emerald",
      "action bar: 'a, b'",
    ]);
  return JSON.stringify({ win: `${Array.from({ length: 1 + below(3) }, action).join("; ")};` });
}
