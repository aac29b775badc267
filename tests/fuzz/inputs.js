// Generated and mutated input for the three parsers and the schematic reader, the same for the same seed.
import { readdirSync, readFileSync } from "node:fs";
import { ENUMS } from "../../games/scpsl/enums.js";
import { standardLibrary } from "../../games/library.js";
import { chooser, randomScript } from "../support/random-scripts.js";

const library = standardLibrary();
const examples = readdirSync("examples", { recursive: true }).sort();
const samples = (wanted) =>
  examples
    .filter((name) => wanted.test(name) && !name.includes("scenario"))
    .map((name) => readFileSync(`examples/${name}`, "utf8"));
const SAMPLES = {
  ser: samples(/\.ser$/),
  uci: samples(/items.*\.yml$|Aid\.yml$/),
  chatgames: samples(/(trivia|quiz)\.yml$/),
};
const membersIn = (wanted) =>
  library.tables.filter(({ space }) => space === wanted).flatMap(({ members }) => Object.keys(members));
const MEMBERS = { ser: membersIn("ser"), uci: membersIn("uci") };
const [SER_METHODS, UCI_COMMANDS, CHAT_ACTIONS] = ["", "uci:", "chat:"].map((space) => library.methodNames(space));

const NOISE = [
  ..."\"'`{}()[]<>$@*&#!-+/%=.,:;|\\~_?^ \n\t\r\0\u00a0\u2028\ufeffé😀\ud800",
  ..."-> :: !-- ${ */ 1e999 -0 99999999999999999999 0.5 5s 20% true null all __proto__ constructor".split(" "),
  ..."if elif else end then unless after let action with over repeat while forever func run return global ephm delete wait wait_until attempt on_error break stop is and not random"
    .split(" ")
    .map((word) => ` ${word} `),
];

function mutate(text, { below, pick, either }) {
  for (let count = 1 + below(3); count > 0; count--) {
    const [at, from] = [below(text.length + 1), below(text.length + 1)];
    const piece = either(
      () => pick(NOISE),
      () => "",
      () => text.slice(from, from + below(30)),
    );
    text = text.slice(0, at) + piece + text.slice(at + pick([0, 0, 1, 4, 20]));
  }
  return text;
}

/** A call whose arguments mostly fit, so that it gets as far as running. */
function serCall(choose, depth) {
  const { below, pick } = choose;
  const { name, params, returns } = library.method(pick(SER_METHODS));
  const ANY = [
    "$any",
    "$any",
    "*any",
    "&list",
    "@ada",
    "@all",
    "@empty",
    "0",
    "-1",
    "2",
    "1e5",
    "0.5",
    '"x"',
    '""',
    "1s",
    "0s",
    "true",
    "#ff0000",
    "_",
    "*",
  ];
  const FITTING = {
    number: ["1", "0.5", "100000"],
    duration: ["1s", "0s"],
    bool: ["true"],
    color: ["#00ff00"],
    players: ["@all", "@ada"],
    player: ["@ada"],
    collection: ["&list"],
    literal: ['"a"', "3"],
  };
  const argument = ({ choices, accepts }) => {
    if (below(5) === 0) return pick(ANY);
    if (choices?.length) return pick(choices);
    return accepts[0].startsWith("ref") ? "*any" : pick(FITTING[accepts[0]] ?? ANY);
  };
  const call = [name, ...params.filter(({ optional }) => !optional || below(2)).map(argument)].join(" ");
  if (returns === "none" || params[0]?.form === "rebound") return call;
  return depth > 0 && below(2) ? `Print "{{${call}} -> ${pick(MEMBERS.ser)}}"` : `Print "{${call}}"`;
}

function ser(choose, seed) {
  const { pick, either } = choose;
  const reference = pick([
    "Dict.Create",
    "@ada -> roleRef",
    "@ada -> roomRef",
    "@ada -> heldItemRef",
    "GetRandomDoor",
    "Toy.Create Primitive",
    "JSON.Create",
    "AdvGiveItem @ada GunCOM15",
  ]);
  const start = `&list = Coll.Create\nColl.Insert &list ${pick(["1", '"a"', "2s", "true"])}\n$any = Coll.Fetch &list 1\n*any = ${reference}`;
  return either(
    () => mutate(pick(SAMPLES.ser), choose),
    () => mutate(randomScript(seed).split("\n").slice(0, 14).join("\n"), choose),
    () => `${start}\n${serCall(choose, 1)}`,
    () =>
      `${start}\n${serCall(choose, 0)}\n${either(
        () => `*any -> ${pick(MEMBERS.ser)} = $any`,
        () => `Print "{*any -> ${pick(MEMBERS.ser)}}"`,
      )}`,
  );
}

function uci(choose) {
  const { below, pick, either } = choose;
  const root = () =>
    pick([
      "Player",
      "Player",
      "Target",
      "Player.CurrentItem",
      "Player.Room",
      "Player.Items",
      "Player.Position",
      "Server",
      "Map",
      "Round",
      "Vector3",
      "Warhead",
      "x",
    ]);
  const value = () =>
    either(
      () => `{${root()}.${pick(MEMBERS.uci)}}`,
      () => `{${root()}}`,
      () => pick(["1", "-2.5", "null", "true", '"a; b"', "word", "{Player.UserId}", pick(ENUMS.ItemType)]),
    );
  const values = (glue) => Array.from({ length: below(4) }, value).join(glue);
  const statement = (depth) =>
    either(
      () => `${pick(UCI_COMMANDS)} {Player.UserId} ${values(" ")}`,
      () => `${root()}::${pick(MEMBERS.uci)}(${values(", ")})`,
      () => `{${root()}.${pick(MEMBERS.uci)}} ${pick(["=", "+=", "/=", "%="])} ${value()}`,
      () => `Log ${value()} {${root()}[${pick(["0", "a", "Type=Coin"])}]}`,
      () => `let x = ${value()} ${pick(["", "+ 1", "* {Player.Position}"])}`,
      () =>
        depth
          ? `${pick(["if", "unless"])} ${value()} ${pick(["==", "<", "is", "contains"])} ${value()} then ${statement(0)} & ${statement(0)} else ${statement(0)}`
          : "action A",
      () => (depth ? `after 0.1s then ${statement(0)}` : "Log x"),
    );
  const file = (...lines) => `id: 1\nname: A\nactions: ${JSON.stringify(lines)}`;
  return either(
    () => mutate(pick(SAMPLES.uci), choose),
    () => file(mutate(statement(1), choose)),
    () => file(`let x = ${value()}`, statement(1)),
  );
}

function chatgames(choose) {
  const { below, pick, either } = choose;
  const argument = () =>
    pick([
      "random",
      "1",
      "0.5",
      "yes",
      "#F",
      "RED",
      "BALL",
      '"a, b"',
      "'c'",
      "{name}",
      "ENTITY_PLAYER_LEVELUP",
      "two words",
    ]);
  const action = () =>
    `${pick([...CHAT_ACTIONS, "title"])}: ${Array.from({ length: 1 + below(3) }, argument).join(", ")};`;
  const file = (text) => `set: ${JSON.stringify(`message: hi; ${text}`)}`;
  return either(
    () => mutate(pick(SAMPLES.chatgames), choose),
    () => file(mutate(action() + action(), choose)),
    () => file(action()),
  );
}

function schematic(choose) {
  const { below, pick } = choose;
  const odd = (usual) => (below(12) ? usual : pick([null, undefined, -1, 1e30, 1e300, "1", "", [], {}, true, 0.5]));
  const vector = () => odd({ x: odd(below(9) - 4), y: odd(below(9)), z: odd(1) });
  const block = (_, index) =>
    odd({
      Name: odd("Block"),
      ObjectId: odd(index + 1),
      ParentId: odd(below(index + 1)),
      BlockType: odd(pick([1, 1, 1, below(12)])),
      Position: vector(),
      Rotation: vector(),
      Scale: vector(),
      Properties: odd({
        PrimitiveType: odd(below(6)),
        Color: odd(pick(["#fff", "1:2:3:0,5", "red"])),
        PrimitiveFlags: odd(below(4)),
      }),
    });
  const text = JSON.stringify({ RootObjectId: odd(0), Blocks: Array.from({ length: below(5) }, block) });
  return below(4) ? text : mutate(text, choose);
}

const MAKERS = { ser, uci, chatgames, schematic };
export const KINDS = Object.keys(MAKERS);

export const inputFor = (kind, seed) => MAKERS[kind](chooser(seed), seed);
