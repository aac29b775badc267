import { build, diagnose, stage } from "../../support/play.js";
import { lookAt } from "../../support/unexpected-errors.js";

const actionFile = (id, lines) => `id: ${id}\nname: A${id}\nactions: ${JSON.stringify(lines)}`;

export const itemFile = (id, name, type, handlers = {}) =>
  `id: ${id}\nname: ${name}\nitem: ${type}\narguments: ${JSON.stringify(handlers)}`;

/** The diagnostics of one action, as `severity code`. */
export const problemsOf = (line, options) =>
  diagnose({ "a.yml": actionFile(1, [line]) }, options).map(({ severity, code }) => `${severity} ${code}`);

/** A stage on which UCI actions run with ada as `Player` and bo as `Target`. */
export function uciStage(files, options) {
  const game = stage(files, options);
  let id = 1000;
  return Object.assign(game, {
    /** What else the event supplies. */
    context: { player: game.ada, target: game.bo },
    /** Runs the lines as one action, and returns the errors and warnings that they raise. */
    tryActions(...lines) {
      const seen = game.sim.trace.length;
      game.sim.load(build({ [`a${++id}.yml`]: actionFile(id, lines) }, options));
      game.sim.start(`A${id}`, { player: game.ada, with: game.context });
      const problems = game.sim.trace.slice(seen).filter(({ kind }) => kind === "error" || kind === "warning");
      return lookAt(problems).map(({ text }) => text);
    },
    act(...lines) {
      const [problem] = game.tryActions(...lines);
      if (problem) throw new Error(problem);
      return game;
    },
    /** What a path or a call prints. */
    read: (code) => game.act(`let result = ${code}`, "Log {result}").prints.at(-1),
    last: (kind) => game.records(kind).at(-1),
    /** Checks what several members of one value print. */
    expectMembers(owner, expected) {
      const found = Object.keys(expected).map((name) => [
        name,
        game.read(`${owner}${name.includes("(") ? "::" : "."}${name}`),
      ]);
      expect(Object.fromEntries(found)).toEqual(expected);
    },
    /** Assigns each value, and checks that it reads back: as written, or as the second of a pair. */
    expectSettable(owner, values) {
      for (const [name, value] of Object.entries(values)) {
        const [written, printed = written] = [value].flat();
        expect([name, game.act(`${owner}.${name} = ${written}`).read(`${owner}.${name}`)]).toEqual([name, printed]);
      }
    },
  });
}

export const types = (player) => player.inventory.map(({ type }) => type);

/** A stage with a Class-D called ada, changed as given, and a captain called bo. */
export const withAda = (ada, files) =>
  uciStage(files, { players: { ada: { role: "ClassD", ...ada }, bo: { role: "NtfCaptain" } } });
