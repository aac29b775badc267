// Writes library.js: the declarations that some modules use, and no others.
import * as serParts from "../../games/scpsl/ser-parts.js";
import type { GameEvent } from "../../runtime/declare/event.js";
import type { Declarations, Library } from "../../runtime/declare/library.js";
import { readImport } from "../../runtime/engine/linker.js";
import type { CompiledModule } from "../../runtime/engine/module.js";
import * as coreParts from "../../runtime/library/parts.js";
import { MARK } from "./marks.js";

export interface Built {
  readonly module: CompiledModule;
  readonly code: string;
}

function groupsFor({ module, code }: Built, library: Library): Declarations[] {
  const methods = new Set<string>();
  const needed: Declarations[] = [];
  const add = (test: (group: Declarations) => unknown): unknown => needed.push(...library.groups.filter(test));

  for (const name of module.imports) {
    const used = readImport(name);
    if (used.kind === "method") methods.add(library.method(used.name)?.name ?? used.name);
    else {
      const { space, owner, name: member } = used;
      const found = owner === undefined ? library.membersNamed(space, member) : [library.member(space, owner, member)];
      add(({ members }) =>
        members?.some(
          (table) => found.some((each) => each?.table === table) || (!owner && table.space === space && table.lookup),
        ),
      );
    }
  }
  const facts = [...methods].map((name) => library.method(name));
  const readsByName = facts.some((method) => method?.readsVariables);
  const isVariableUsed = (name: string): boolean => name[0] === "@" && (readsByName || code.includes(`"${name}"`));
  const isConverted = (name: string): boolean => module.imports.some((each) => each.startsWith(`${name}#`));
  add(({ methods: own, refinesArguments }) =>
    own?.some(({ name }) => (refinesArguments ? isConverted(name) : methods.has(name) || isVariableUsed(name))),
  );
  if (facts.some((method) => method?.comparesProperty))
    add(({ members }) => members?.some(({ space, owner }) => space === "ser" && owner === "player"));

  const triggers = module.sections.map(({ trigger }) => trigger.kind);
  add(
    ({ policies }) =>
      (policies?.commands && triggers.includes("command")) || (policies?.items && module.language === "uci"),
  );
  return needed;
}

/** As plain data, so that listening to an event brings in no code. */
function eventsFor(built: readonly Built[], library: Library): object[] {
  const all = [...library.events.values(), ...library.hooks.values()];
  const isListenedTo = ({ name }: GameEvent): boolean =>
    built.some(({ module }) => module.sections.some(({ trigger }) => "event" in trigger && trigger.event === name));
  const namesEvents = built.some(({ module }) =>
    module.imports.some((name) => /^(DisableEvent|EnableEvent|AddEventHandler)\b/.test(name)),
  );
  return all
    .filter((event) => namesEvents || isListenedTo(event))
    .map(({ name, alias, cancellable, isHook, fields, moreVariables }) => ({
      name,
      alias,
      cancellable,
      isHook,
      fields,
      moreVariables,
    }));
}

/** `library` is the one that the modules were checked with. What `--declare` added to it is left to the host. */
export async function libraryFiles(built: readonly Built[], library: Library): Promise<[string, string][]> {
  const usesYaml = built.some(({ module }) => module.language !== "ser");
  const parts: Record<string, unknown> = usesYaml
    ? await import("../../games/parts.js")
    : { ...coreParts, ...serParts };
  const used = new Set(built.flatMap((each) => groupsFor(each, library)));
  const nameOf = (group: Declarations): string[] =>
    Object.keys(parts).filter((name) => parts[name] === library.sourceOf(group));
  const names = library.groups.filter((group) => used.has(group)).flatMap(nameOf);
  const [core, games] = [names.filter((name) => name in coreParts), names.filter((name) => !(name in coreParts))];

  const events = eventsFor(built, library);
  const kinds = events.length > 0 || games.length > 0 ? library.groups : [];
  const data = {
    group: "Used by these scripts",
    events,
    subkinds: Object.assign({}, ...kinds.map(({ subkinds }) => subkinds)),
    assemblies: Object.assign({}, ...kinds.map(({ assemblies }) => assemblies)),
  };
  const code = [
    `${MARK}. What the scripts of this folder need, for createRuntime of serc/core.`,
    'import { Library } from "serc/core";',
    `import { ${names.join(", ")} } from "serc/parts";`,
    "",
    `const data = ${JSON.stringify(data)};`,
    `export default new Library([${core.join(", ")}], [${[...games, "data"].join(", ")}], { isPartial: true });`,
  ];
  return [
    [
      "library.d.ts",
      `${MARK}.\nimport type { Library } from "serc/core";\ndeclare const library: Library;\nexport default library;\n`,
    ],
    ["library.js", `${code.join("\n")}\n`],
  ];
}
