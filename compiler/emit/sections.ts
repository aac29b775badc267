import { isA } from "../../runtime/declare/types.js";
import { LIMITS } from "../../runtime/limits.js";
import { mayBeLocal } from "../analyse/scopes.js";
import { mayBeGlobal } from "../build-ir.js";
import type { Func, Section, Slot } from "../ir.js";
import { Frame } from "./frame.js";
import { Statements } from "./generate.js";
import { assign, block, callOf, declare, field, id, literal, statement, t, when } from "./js.js";
import { step } from "./loops.js";
import type { ModuleScope } from "./module-scope.js";
import { bind, claims, emitBlock, restoring } from "./statements.js";

export function emitSection(section: Section, module: ModuleScope): t.FunctionDeclaration {
  const frame = new Frame(module, section, "section");
  const name = module.name("object", section, section.name);
  const slots = [...section.slots.values()].filter((slot) => mayBeLocal(slot, section));
  const variables = declareSlots(slots, frame);
  const ownFunctions = new Statements(module.printer);
  for (const func of section.functions)
    (section.sharesFunctions ? module.functions : ownFunctions).add([emitFunction(func, section, module)]);
  const prologue = [...variables, ...(section.byName ? [exposure(slots, frame)] : [])].map((node) =>
    module.located(node, section.span),
  );
  const body = frame.finish([...prologue, ...ownFunctions.all, ...emitBlock(section.body, frame)]);
  return module.located(t.functionDeclaration(name, [frame.own("input")], body, section.waits), section.span);
}

/** Those that start empty share one statement. */
function declareSlots(slots: readonly Slot[], frame: Frame): t.Statement[] {
  const pairs = slots.map((slot): [t.Identifier, t.Expression?] => [frame.slot(slot), initialValue(slot, frame)]);
  const empty = pairs.filter(([, value]) => !value);
  const given = pairs.filter(([, value]) => value).map((pair) => declare("let", [pair]));
  return empty.length > 0 ? [...given, declare("let", empty)] : given;
}

function initialValue({ name, input, mayBeUnset }: Slot, frame: Frame): t.Expression | undefined {
  const { takesAnyInput, byName } = frame.section;
  if (!input?.path)
    return input || (takesAnyInput && mayBeGlobal(name) && (mayBeUnset || byName))
      ? field(frame.own("input"), name)
      : undefined;
  const value = input.path.reduce<t.Expression>(
    (holder, key, depth) => field(holder, key, depth > 0),
    frame.own("input"),
  );
  // A field that is null gives no variable at all.
  return isA(input.type, "collection")
    ? callOf(frame.module.support("listField"), value)
    : t.logicalExpression("??", value, literal(undefined));
}

/** Accessors for a script whose variables must be reachable by name. */
function exposure(slots: readonly Slot[], frame: Frame): t.Statement {
  const accessors = slots
    .filter(({ name }) => mayBeGlobal(name))
    .flatMap((slot) => [
      t.objectMethod("get", literal(slot.name), [], block([t.returnStatement(frame.slot(slot))])),
      t.objectMethod(
        "set",
        literal(slot.name),
        [frame.own("value")],
        block([statement(assign(frame.slot(slot), frame.own("value")))]),
      ),
    ]);
  const given = frame.section.takesAnyInput ? [frame.own("input")] : [];
  return statement(callOf(frame.module.support("expose"), t.objectExpression(accessors), ...given));
}

function emitFunction(func: Func, section: Section, module: ModuleScope): t.FunctionDeclaration {
  const frame = new Frame(module, section, "function");
  const params = func.params.map(({ slot, name }) =>
    slot.isBlock ? frame.slot(slot) : id(module.fresh(`${name}_given`)),
  );
  const borrowed = func.params.flatMap((param, index) =>
    param.slot.isBlock ? [] : bind(param, id(params[index].name), frame),
  );
  const isTooDeep = t.binaryExpression(">", frame.own("depth"), literal(LIMITS.callDepth));
  const checks = [
    step(func.span, frame),
    when(isTooDeep, callOf(module.support("tooDeep"))),
    ...claims(func.params, frame),
  ];
  const body = restoring(func.params, [...borrowed, ...emitBlock(func.body, frame)], frame);
  const declaration = t.functionDeclaration(
    module.name("object", func, func.name),
    [frame.own("depth"), ...params],
    frame.finish([...checks, ...body]),
    func.waits,
  );
  return module.located(declaration, func.span);
}
