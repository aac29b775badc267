import type { NamedValue } from "../declare/arg.js";
import { arg, defineInfo, defineMethod, type Declarations } from "../declare/index.js";
import type { Env } from "../engine/env.js";
import { collide } from "../engine/globals.js";
import type { LinkedSection } from "../engine/linked-section.js";
import { fit } from "../engine/module-helpers.js";
import type { Input } from "../engine/module.js";
import type { Run } from "../engine/run.js";
import { checkStartable } from "../engine/start.js";
import { ScriptError } from "../errors.js";
import { nearest } from "../nearest.js";
import { describe, plural, show } from "../values/show.js";
import { Collection, Duration, isLiteral, kindOf, type Value } from "../values/value.js";

type Engine = Env<never>;

const NO_INPUT: Input = {};
const scriptName = arg.text("script", { refersTo: "script" });
const variables = arg.many(arg.variable("variables"), { optional: true });

function scriptNamed(name: string, { scripts }: Engine): LinkedSection {
  const section = scripts.script(name);
  if (section) return section;
  if (scripts.file(name).length > 0) throw new ScriptError(`${name} has several sections. Name one, as in ${name}:1.`);
  const closest = nearest(
    name,
    scripts.modules.map((module) => module.name),
  );
  throw new ScriptError(
    `There is no script called ${name}. ${closest ? `The closest one is ${closest}.` : "Load its file too."}`,
  );
}

function asInput(given: readonly NamedValue[], { globals }: Engine): Input {
  for (const [name] of given) if (globals.find(name)) collide(name);
  return given.length === 0 ? NO_INPUT : Object.fromEntries(given);
}

function start(section: LinkedSection, input: Input, { scheduler }: Engine): Run {
  checkStartable(section, input);
  return scheduler.start(section, input, scheduler.run.section.asCaller);
}

function onlyRun(name: string, env: Engine): Run {
  const runs = env.scheduler.liveRuns(scriptNamed(name, env), 2);
  if (runs.length === 1) return runs[0];
  throw new ScriptError(
    runs.length === 0
      ? `${name} is not running. Test IsRunning first.`
      : `${name} is running more than once, so it is not clear which run is meant.`,
  );
}

function variableNamed(name: string, env: Engine): Value {
  const local = /^[$@*&]/.test(name) ? env.scheduler.run.variables?.[name] : undefined;
  if (local !== undefined) return local;
  const cell = env.globals.find(name);
  if (!cell) throw new ScriptError(`There is no variable called ${name}. Its name must include its prefix.`);
  return cell.value !== undefined ? cell.value : (env.library.method(name)?.run(env as Env) as Value);
}

const FLAG_NAMES: Partial<Record<string, string>> = {
  event: "OnEvent",
  command: "CustomCommand",
  function: "Function",
  trigger: "OnCustomTrigger",
};

function flagsOf({ trigger }: LinkedSection, { events }: Engine): string[] {
  const ownFlag = trigger.kind === "hook" || trigger.kind === "event" ? events.event(trigger.event).flag : undefined;
  const flag = ownFlag ?? FLAG_NAMES[trigger.kind];
  return flag ? [flag] : [];
}

export const scripts: Declarations = {
  group: "Scripts and variables",
  renamed: { This: "ThisInfo" },
  methods: [
    defineMethod({
      name: "RunScript",
      summary: "Starts another script with copies of some variables, and goes on when that first waits or ends.",
      params: [scriptName, variables],
      onServer: { startsScripts: true },
      startsScript: true,
      run: (env, name, given) => void start(scriptNamed(name, env), asInput(given, env), env),
    }),
    defineMethod({
      name: "RunScriptAndWait",
      summary: "Starts another script with copies of some variables, and waits until it has ended.",
      params: [scriptName, variables],
      waits: true,
      startsScript: true,
      run(env, name, given) {
        const run = start(scriptNamed(name, env), asInput(given, env), env);
        return env.scheduler.endOf(run);
      },
    }),
    defineMethod({
      name: "RunFunc",
      summary: "Starts a script that has the Function flag, with a value for each of its arguments.",
      params: [arg.text("function", { refersTo: "function" }), arg.many(arg.value("values"), { optional: true })],
      onServer: { startsScripts: true },
      run(env, name, values) {
        const section = env.scripts.function(name);
        if (section?.trigger.kind !== "function")
          throw new ScriptError(`No script has the flag '!-- Function ${name}'.`);
        const { parameters } = section.trigger;
        if (values.length !== parameters.length) {
          throw new ScriptError(
            `${name} takes ${plural(parameters.length, "value")} (${parameters.join(" ")}), but got ${values.length}.`,
          );
        }
        start(
          section,
          asInput(
            parameters.map((each, index) => [each, fit(values[index], each)]),
            env,
          ),
          env,
        );
      },
    }),
    defineMethod({
      name: "Trigger",
      summary: "Starts every script whose OnCustomTrigger flag has this name.",
      params: [arg.text("name", { refersTo: "trigger" })],
      onServer: { startsScripts: true },
      run: (env, name) => env.scripts.triggered(name).forEach((section) => start(section, NO_INPUT, env)),
    }),
    defineMethod({
      name: "StopScript",
      summary: "Ends the one live run of a script.",
      params: [scriptName],
      run: (env, name) => env.scheduler.stop(onlyRun(name, env)),
    }),
    defineMethod({
      name: "TransferVariables",
      summary: "Copies variables into the one live run of a script.",
      params: [scriptName, arg.many(arg.variable("variables"))],
      writesVariables: true,
      run(env, name, given) {
        const table = onlyRun(name, env).variables;
        if (!table)
          throw new ScriptError(
            `${name} was compiled apart from this script, so it cannot take variables. Build the two together.`,
          );
        Object.assign(table, asInput(given, env));
      },
    }),
    defineMethod({
      name: "IsRunning",
      summary: "Whether a script has a live run.",
      params: [scriptName],
      returns: "bool",
      run({ scripts: loaded, scheduler }, name) {
        const section = loaded.script(name);
        return section !== undefined && scheduler.liveRuns(section, 1).length > 0;
      },
    }),
    defineMethod({
      name: "ScriptExists",
      summary: "Whether a script of this name is loaded.",
      params: [arg.text("script")],
      returns: "bool",
      run: (env, name) => env.scripts.script(name) !== undefined,
    }),
    defineInfo({
      name: "ThisInfo",
      summary: "Tells about the running script.",
      readsVariables: "variables",
      options: {
        flags: ["list:text", (env) => Collection.of(flagsOf(env.scheduler.run.section, env))],
        caller: ["text", ({ scheduler }) => scheduler.run.origin.caller ?? "none"],
        context: [
          "text",
          ({ scheduler: { run } }) =>
            run.section.trigger.kind === "callback" ? "FunctionCallback" : run.origin.context,
        ],
        duration: [
          "duration",
          ({ scheduler, clock }) => new Duration(Math.round(clock.msOf(clock.tick - scheduler.run.startTick))),
        ],
        name: ["text", ({ scheduler }) => scheduler.run.section.name],
        path: ["text", ({ scheduler }) => scheduler.run.section.module.file],
        variables: [
          "list:text",
          ({ scheduler: { run } }) =>
            Collection.of(Object.keys(run.variables ?? {}).filter((name) => run.variables?.[name] !== undefined)),
        ],
      },
    }),
    defineMethod({
      name: "VarExists",
      summary: "Whether a variable, local or global, has a value.",
      params: [arg.variable("variable")],
      returns: "bool",
      // The compiler puts a test of the variable in place of each call, since passing it would fail when it is unset.
      run: (_, [, value]) => value !== undefined,
    }),
    defineMethod({
      name: "GetVariableByName",
      summary: "The value of the variable that a text names, prefix and all.",
      params: [arg.text("name")],
      returns: "any",
      readsVariables: true,
      run: (env, name) => variableNamed(name, env),
    }),
    defineMethod({
      name: "GlobalVariables",
      summary: "The names of all global variables.",
      returns: "list:text",
      run: ({ globals }) => Collection.of(globals.names()),
    }),
    defineMethod({
      name: "LogVar",
      summary: "A variable's name, value and kind as text, for finding faults.",
      params: [arg.variable("variable")],
      returns: "text",
      run: (_, [name, value]) =>
        `${name} = ${isLiteral(value) ? show(value) : describe(value)} (${kindOf(value).toLowerCase()} value)`,
    }),
    defineMethod({
      name: "PopVariable",
      summary: "Removes a local or a global variable, and gives its value.",
      portable: "delete $name",
      params: [arg.options("scope", ["local", "global"]), arg.variable("variable")],
      returns: "any",
      readsVariables: true,
      run({ scheduler: { run }, globals }, scope, [name, value]) {
        if (scope === "global") Object.assign(globals.cell(name), { value: undefined, predefined: false });
        else if (run.variables) run.variables[name] = undefined;
        return value;
      },
    }),
  ],
};
