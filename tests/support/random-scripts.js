// Makes SER scripts that compile, and that do all sorts of things, failing ones among them.
import { seededRandom } from "../../sim/random.js";
import { NEIGHBOURS, randomActionSet, randomItem, RARE_START, rareBlocks, rareLines } from "./rare-constructs.js";

export function chooser(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return { below, pick: (items) => items[below(items.length)], either: (...makers) => makers[below(makers.length)]() };
}

export function randomScript(seed) {
  const choose = chooser(seed);
  const { below, pick, either } = choose;
  // Each script leans one way, so that some keep their variables whole numbers and some mix everything.
  const [isMixed, hasFunctions, hasWaits, hasAttempts, isOdd, isWide] = [3, 2, 2, 3, 4, 2].map(
    (odds) => below(odds) === 0,
  );
  const name = () => pick(["$a", "$b", "$c", "$i", "$n"]);
  const literal = () =>
    pick(
      isMixed
        ? ["0", "1", "7", "0.1", "2.5", '"3"', '"x"', "true", "2s"]
        : ["0", "1", "2", "3", "7", "-4", "999999999", ...(seed % 2 ? ["0.25", "0.1", "19.907"] : [])],
    );
  const simplePlayers = () =>
    pick(["@all", "@ada", "@p", "@p", "@scpPlayers", "@classDPlayers", "@alivePlayers", "{Take @all 1}"]);
  const players = () =>
    either(
      simplePlayers,
      simplePlayers,
      simplePlayers,
      () => `{${pick(["Except", "Join", "Intersect"])} ${players()} ${players()}}`,
      () => `{Filter ${players()} ${pick(['role "ClassD"', "isAlive true", "playerId $b", "health 99"])}}`,
    );
  // Thirds and sevenths have endless decimals, and their sums land on halves and on each other.
  const measure = () =>
    pick([name(), name(), "$third", "$third", "{@p -> posX}", "{@ada -> health}", "1.5", "3", "0.3"]);
  const formula = () =>
    `${measure()} ${pick(["+", "-", "*", "/"])} ${measure()}${pick(["", ` * ${measure()}`, ` - ${measure()}`])}`;
  const estimates = () => {
    const [first, second] = [pick(["$x", "$y"]), pick(["$x", "$z"])];
    const use = either(
      () =>
        `if ${second} ${pick(["<", ">=", "is"])} ${formula()}${pick(["", ` and {${first} -> abs} > 1`])}\nPrint ${second}\nend`,
      () => `Print {Round (${second} * 3) ${pick(["", "1"])}}`,
      () => `Print {${second} -> ${pick(["floor", "ceil", "round"])}}`,
    );
    return `${first} = ${formula()}\n${second} = ${first} * ${pick([first, measure()])}\n${pick(["", "", `${name()} = 2\n`])}${use}`;
  };

  const atom = (depth) =>
    depth <= 0
      ? either(name, name, literal)
      : either(
          name,
          literal,
          () => `(${sum(depth - 1)})`,
          () => `{${pick(["@p", "@p", "@ada"])} -> ${pick(["health", "playerId", "name -> length"])}}`,
          () =>
            either(
              () => "{&list -> length}",
              () => `{AmountOf ${players()}}`,
              () => `{Round ${name()}}`,
              () => "{Random 1 9}",
              () => `{${name()} -> abs}`,
            ),
          () => (hasFunctions ? `{run ${pick(["$F", "$G"])} ${atom(0)}}` : name()),
          () => (isMixed ? text(depth - 1) : literal()),
        );
  const sum = (depth) =>
    Array.from({ length: 1 + below(3) }, () => atom(depth)).reduce(
      (left, right) => `${left} ${pick(["+", "+", "-", "*", "%", ...(isMixed ? ["/"] : [])])} ${right}`,
    );
  const test = () =>
    either(
      () => `${sum(1)} ${pick(["<", ">=", "is", "isnt"])} ${atom(1)}`,
      () => `{VarExists ${name()}} is ${pick(["true", "false"])}`,
      () => `{@p -> role} is "ClassD"`,
    );
  const condition = () =>
    either(
      test,
      test,
      () => `${test()} ${pick(["and", "or"])} ${test()}`,
      () => pick(["true", "1 > 2", "false or 2 > 1"]),
    );
  const text = (depth) => `"${pick(["", "t"])}{${sum(depth)}}${pick(["", `-{${name()}}`, "{$unset}"])}"`;

  function statement(depth, place) {
    const body = (more) => block(depth - 1, { ...place, isInner: true, ...more });
    const simple = [
      () => `${name()} = ${sum(1)}`,
      () => `${name()} = ${sum(1)}`,
      () => `Print ${text(1)}`,
      estimates,
      () => `Print {Show ${players()}}`,
      () =>
        either(
          () => `Coll.Insert &list ${atom(0)}`,
          () => `Damage ${players()} 1`,
          () => "over @all with @one\nDamage @one 1\nend",
          () => `Hint ${players()} 1s ${name()}`,
          () => `@p = ${players()}`.replace("@all", "@bo"),
        ),
      () => (hasWaits ? pick(["wait 0s", "wait 50ms", "wait_until {Chance 50%}"]) : `Print ${name()}`),
      () => (hasFunctions ? `run $F ${atom(1)}` : `Print ${atom(1)}`),
      () => (place.isInner ? `ephm ${name()} = ${sum(0)}` : "Print top"),
      () =>
        isOdd
          ? either(
              () => `delete ${name()}`,
              () => `global $g = ${sum(0)}`,
              () => "Print $g",
              () => pick(["global @scpPlayers = @bo", "delete @classDPlayers", "Kick @bo bye"]),
              () => `Print {GetVariableByName "${name()}"}`,
            )
          : "Print even",
      () =>
        `if ${test()}\n${pick([...(place.inLoop ? ["break", "continue"] : []), ...(place.inFunction ? [`return ${sum(0)}`] : []), below(4) ? "Print kept" : "stop"])}\nend`,
    ];
    const blocks = [
      () => `if ${condition()}\n${body()}\n${pick(["", `else\n${body()}\n`, `elif ${condition()}\n${body()}\n`])}end`,
      () => `repeat ${pick(["0", "2", "3", "40"])} ${pick(["", `with ${name()}`])}\n${body({ inLoop: true })}\nend`,
      () => `while ${condition()} with ${name()}\n${body({ inLoop: true })}\nend`,
      () =>
        `over ${pick(["@all with @p", `&list with ${name()}`, `@all with @p ${name()}`])}\n${body({ inLoop: true })}\nend`,
      () =>
        hasAttempts
          ? `attempt\n${body()}\n${pick(["", `on_error with $why\nPrint $why\n${body()}\n`])}end`
          : either(...simple),
    ];
    const parts = { name, atom, sum, test, condition, players, body };
    if (isWide && below(3) === 0)
      return either(...rareLines(choose, parts), ...(depth > 0 ? rareBlocks(choose, parts) : []));
    return either(...simple, ...(depth > 0 ? blocks : []));
  }
  const block = (depth, place) => Array.from({ length: 1 + below(4) }, () => statement(depth, place)).join("\n");
  const earlyReturn = () => pick(["", "repeat 3 with $lap\nif $lap > $a\nreturn $lap\nend\nend\n"]);
  const func = (called) =>
    `func ${called} with ${name()}\n${earlyReturn()}${block(1, { inFunction: true, isInner: true })}\nreturn ${sum(0)}\nend`;

  // One that touches nothing of its caller's can be shared between runs.
  const pureFunc = (called) =>
    `func ${called} with $own\nif $own > 2\nreturn {run ${called} ($own % 2)} + 1\nend\nreturn $own * 2\nend`;
  const makeFunc = seed % 3 === 0 ? pureFunc : func;

  const start = [
    "$a = 1",
    "$b = 2",
    "$c = 3",
    ...(isOdd ? [] : ["$i = 4", "$n = 5"]),
    "$third = 1 / 3",
    "@p = @ada",
    "&list = Coll.Create",
  ];
  return [
    ...(isWide ? RARE_START : []),
    ...(hasFunctions ? ["$F", "$G"].map(makeFunc) : []),
    ...start,
    block(3, {}),
    block(2, {}),
    'Print "{$a} {$b} {$c} {$i} {$n}"',
  ].join("\n");
}

/** A script, with what it needs beside it, and now and then a file in each of the other two languages. */
export function randomProject(seed) {
  const script = randomScript(seed);
  const choose = chooser(-seed);
  return {
    "script.ser": script,
    ...(script.startsWith(RARE_START[0]) && NEIGHBOURS),
    ...(seed % 4 === 0 && { "item.yml": randomItem(choose), "quiz.yml": randomActionSet(choose) }),
  };
}
