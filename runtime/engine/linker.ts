import type { MemberSpace } from "../declare/member.js";
import { bareName, type Method } from "../declare/method.js";
import { explainArgument, type Param } from "../declare/param.js";
import type { Type } from "../declare/types.js";
import { LinkError } from "../errors.js";
import type { HostFunction } from "../host.js";
import type { Player, Players, Value } from "../values/value.js";
import { playerList } from "../values/value.js";
import { dispatchGet, dispatchSet } from "./dispatch.js";
import type { Env } from "./env.js";
import { missing } from "./globals.js";
import { LinkedSection } from "./linked-section.js";
import { createSupport } from "./module-helpers.js";
import { ANY_OWNER, FORMAT, type CompiledModule } from "./module.js";
import type { LinkedModule } from "./scripts.js";

type Callable = (...args: never[]) => unknown;

interface Binding {
  readonly label: string;
  readonly needs: readonly HostFunction[];
  readonly callable: Callable;
}

/** Binds each of a module's imports once, so that nothing is looked up by name while it runs. */
export function link(module: CompiledModule, env: Env, covered?: Set<number>): LinkedModule {
  checkFormat(module);
  const bindings = module.imports.map((name) => bindImport(name, env) ?? undeclared(module, name));
  checkHost(module, bindings, env);
  const sections: LinkedSection[] = [];
  const imports = bindings.map(({ callable }) => callable);
  const entries = module.link(imports as never, createSupport(env, sections, covered));
  module.sections.forEach((header, index) => sections.push(new LinkedSection(module, header, entries[index])));
  return { module, sections };
}

function checkFormat(module: CompiledModule): void {
  if (typeof module?.format === "number" && module.format > FORMAT) {
    throw new LinkError(
      `${module.file ?? module.name} was compiled to module format ${module.format}, but this serc reads up to format ${FORMAT}. Upgrade serc, or build the script again with this version.`,
    );
  }
  if (module?.format !== FORMAT || typeof module.link !== "function") {
    throw new LinkError("This is not a compiled script. Pass the default export of a file that 'serc build' wrote.");
  }
}

function undeclared(module: CompiledModule, name: string): never {
  throw new LinkError(
    `${module.file} uses ${bareName(name).replace(/[*#^?].*/, "")}, which is not declared here. Give the runtime the declarations that the script was built with, or upgrade serc.`,
  );
}

function checkHost(module: CompiledModule, bindings: readonly Binding[], { host }: Env): void {
  const gaps = new Set<string>();
  for (const { label, needs } of bindings) {
    const absent = needs.filter((name) => typeof host[name] !== "function");
    if (absent.length > 0) gaps.add(`${label} needs ${absent.map((name) => `host.${name}()`).join(" and ")}`);
  }
  if (gaps.size > 0) throw new LinkError(`The host cannot run ${module.file}: ${[...gaps].join("; ")}.`);
}

const MEMBER_IMPORT = /^(ser|uci)\/([^/]+)\/(.+?)(=?)(?:#(\d+))?$/s;
const METHOD_IMPORT = /^(.+?)(?:([*^?])|#(\d+))?$/s;

/** A member's `owner` is absent where it is only found when the script runs. */
export type Imported =
  | { readonly kind: "method"; readonly name: string }
  | { readonly kind: "member"; readonly name: string; readonly space: MemberSpace; readonly owner?: Type };

export function readImport(spelling: string): Imported {
  const [, space, owner, name] = MEMBER_IMPORT.exec(spelling) ?? [];
  if (name === undefined) return { kind: "method", name: (METHOD_IMPORT.exec(spelling) as string[])[1] };
  return {
    kind: "member",
    name,
    space: space as MemberSpace,
    owner: owner === ANY_OWNER ? undefined : (owner as Type),
  };
}

function bindImport(name: string, env: Env): Binding | undefined {
  const member = MEMBER_IMPORT.exec(name);
  if (member) return bindMember(member, env);
  const [, methodName, form, index] = METHOD_IMPORT.exec(name) as string[];
  const method = env.library.method(methodName);
  if (!method) return undefined;
  const label = bareName(methodName);
  if (index !== undefined) return bindArgument(label, method.params[Number(index)], env);
  const callable = bindMethod(method, form, env);
  return callable && { label, needs: method.needs, callable };
}

function bindMethod(method: Method, form: string | undefined, env: Env): Callable | undefined {
  if (form === "*") return forEach(method, env);
  return method.name[0] === "@" ? playerVariable(method, form, env) : method.run.bind(undefined, env);
}

function bindMember([, space, owner, name, sets, index]: readonly string[], env: Env): Binding | undefined {
  if (owner === ANY_OWNER) {
    return { label: name, needs: [], callable: (sets ? dispatchSet : dispatchGet)(space as MemberSpace, name, env) };
  }
  const member = env.library.member(space as MemberSpace, owner as Type, name)?.member;
  const setter = sets ? member?.setter : undefined;
  if (!member || (sets && !setter)) return undefined;
  if (index !== undefined) return bindArgument(name, setter ? setter.param : member.params?.[Number(index)], env);
  if (setter) {
    return { label: name, needs: setter.needs, callable: (target, value) => setter.set(target, value, env) };
  }
  const { get, params, needs = [] } = member;
  const callable: Callable = !params && get.length < 2 ? get : (target, ...args) => get(target, env, ...args);
  return { label: name, needs, callable };
}

function bindArgument(label: string, param: Param | undefined, env: Env): Binding | undefined {
  if (!param) return undefined;
  const { convert } = param;
  const callable = (value: Value): unknown => {
    try {
      return convert(value, env);
    } catch (error) {
      throw explainArgument(error, label, param);
    }
  };
  return { label, needs: param.needs ?? [], callable };
}

function forEach(method: Method, env: Env): Callable {
  const run = method.run as (env: Env, player: Player, ...args: unknown[]) => void;
  return (targets: Players, ...args: unknown[]) => {
    if (!Array.isArray(targets)) run(env, targets as Player, ...args);
    else for (let index = 0; index < targets.length; index++) run(env, targets[index], ...args);
  };
}

/** A script can overwrite or delete these like any global. */
function playerVariable({ name, run, holds }: Method, form: string | undefined, env: Env): Callable | undefined {
  const cell = env.globals.cell(name);
  if (form === undefined) return () => cell.value ?? (cell.predefined ? run(env) : missing(name));
  if (!holds) return undefined;
  const overwritten = (): readonly Player[] => playerList((cell.value ?? missing(name)) as Players);
  if (form === "^") return () => (cell.value === undefined && cell.predefined ? env.host.players() : overwritten());
  return (player: Player) =>
    cell.value === undefined ? holds(player) && player.isConnected !== false : overwritten().includes(player);
}
