import { compileAll, evaluate } from "../../compiler/index.js";
import { createSim } from "../../sim/index.js";
import { lookAt } from "./unexpected-errors.js";

const toScripts = (files) =>
  Object.entries(typeof files === "string" ? { "main.ser": files } : files).map(([filename, source]) => ({
    filename,
    source,
  }));

/** `files` is one SER script, or sources by file name. */
export function diagnose(files, options) {
  return compileAll(toScripts(files), options).flatMap(({ diagnostics }) => diagnostics);
}

export function codesOf(files, options) {
  return diagnose(files, options).map(({ code }) => code);
}

export function build(files, options) {
  return compileAll(toScripts(files), options).map(({ code, diagnostics }) => {
    if (code === undefined)
      throw new Error(diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`).join("\n"));
    return evaluate(code);
  });
}

export const DEFAULT_PLAYERS = { ada: { role: "ClassD" }, bo: { role: "NtfCaptain" } };

/**
 * Loads the files into a simulator and joins the players, each of whom is also a global: `@ada`, `@bo`.
 * Other options go to the compiler and to `createSim`. The round has not started.
 */
export function stage(files = {}, { players = DEFAULT_PLAYERS, ...options } = {}) {
  const sim = createSim(options);
  sim.load(build(files, options));
  const joined = Object.fromEntries(Object.entries(players).map(([name, given]) => [name, sim.join(name, given)]));
  const nameThem = () =>
    Object.entries(joined).forEach(([name, player]) => (sim.runtime.env.globals.cell(`@${name}`).value = player));
  nameThem();
  let snippets = 0;
  const records = (kind) => lookAt(sim.trace.filter((record) => record.kind === kind));
  const texts = (kind) => records(kind).map(({ text }) => text);

  const game = {
    ...joined,
    sim,
    records,
    texts,
    get prints() {
      return texts("print");
    },
    get errors() {
      return texts("error");
    },
    /** Starts lines of SER, and returns the errors that they raise at once. */
    attempt(source) {
      const before = sim.trace.length;
      const name = `snippet${++snippets}`;
      nameThem();
      sim.load(build({ [`${name}.ser`]: source }, options));
      sim.start(name);
      return lookAt(sim.trace.slice(before).filter(({ kind }) => kind === "error")).map(({ text }) => text);
    },
    /** Starts lines of SER that must not fail. */
    run(source) {
      const [error] = game.attempt(source);
      if (error) throw new Error(error);
      return game;
    },
    /** What `{expression}` prints. */
    show(expression) {
      const warnings = texts("warning").length;
      game.run(`Print "{${expression}}"`);
      if (texts("warning").length > warnings) throw new Error(texts("warning").at(-1));
      return game.prints.at(-1);
    },
    /** Lets virtual seconds pass. */
    wait(seconds) {
      sim.advance(seconds * 1000);
      return game;
    },
  };
  return game;
}

/** Stages the files, starts the one called `main`, and lets `seconds` pass. */
export function play(files, { seconds = 0, ...options } = {}) {
  const game = stage(files, options);
  game.sim.start("main");
  return game.wait(seconds);
}

/** What a script prints. It must raise no error, and must print the same with the optimiser off. */
export function printed(files, options) {
  const [on, off] = [true, false].map((optimise) => play(files, { ...options, optimise }));
  if (on.errors.length > 0) throw new Error(on.errors[0]);
  expect(off.sim.trace).toEqual(on.sim.trace);
  return on.prints;
}

/** Joins lines, so that a script in a test reads as one. */
export const lines = (...each) => each.join("\n");
