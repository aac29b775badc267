// The names and contents of the files in a build's folder.
import type { Emitted } from "../../compiler/emit/generate.js";
import type { Unit } from "../../compiler/project.js";
import { VERSION } from "../../files/version.js";
import { MARK } from "./marks.js";

/** What Windows, a URL or the `exports` of a package would misread. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x1f\x7f"#%*/:<>?\\|\u2028\u2029]|^[. ]|[. ]$/g;

/** A name for each unit's files that no other has in any case. SER scripts choose first, as their names are unique. */
export function outputNames(units: readonly Unit[]): Map<Unit, string> {
  const taken = new Set(["index", "node_modules", "package.json"]);
  const names = new Map<Unit, string>();
  const isSer = ({ file }: Unit): number => Number(!/\.ya?ml$/i.test(file));
  for (const unit of units.toSorted((a, b) => isSer(b) - isSer(a))) {
    const plain = unit.name.replace(UNSAFE, "_").replace(/\.d$/, "_d");
    let name = plain;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${plain}-${count}`;
    taken.add(name.toLowerCase());
    names.set(unit, name);
  }
  return names;
}

export const filesOf = (name: string): string[] => [`${name}.js`, `${name}.js.map`, `${name}.d.ts`];

function declaration(type: string): string {
  return `${MARK}.\nimport type { CompiledModule } from "serc/runtime";\ndeclare const compiled: ${type};\nexport default compiled;\n`;
}

/** `sourcePath` leads from the output folder to the script. */
export function scriptFiles(
  name: string,
  { code, map: { version, ...map } }: Emitted,
  sourcePath: string,
): [string, string][] {
  const [js, mapFile, types] = filesOf(name);
  const sources = [sourcePath.replace(/[#%?]/g, encodeURIComponent)];
  return [
    [mapFile, `${JSON.stringify({ version, x_serc: true, file: js, ...map, sources })}\n`],
    [types, declaration("CompiledModule")],
    [js, `${code}//# sourceMappingURL=${encodeURIComponent(mapFile)}\n`],
  ];
}

export function indexFiles(names: readonly string[]): [string, string][] {
  const imports = names.map((name, index) => `import script${index + 1} from ${JSON.stringify(`./${name}.js`)};\n`);
  const list = names.map((_, index) => `  script${index + 1},\n`);
  return [
    ["index.d.ts", declaration("CompiledModule[]")],
    ["index.js", `${MARK}. Every script of this folder.\n${imports.join("")}\nexport default [\n${list.join("")}];\n`],
  ];
}

/** What the user has added to an earlier one, such as a version or a licence, is kept. */
export function packageFields(
  name: string | undefined,
  names: readonly string[],
  earlier: Record<string, unknown>,
): Record<string, unknown> {
  if (name === undefined) return { ...earlier, type: "module" };
  const entry = (file: string): object => ({ types: `./${file}.d.ts`, default: `./${file}.js` });
  return {
    ...earlier,
    name,
    version: earlier.version ?? "1.0.0",
    type: "module",
    sideEffects: false,
    types: "./index.d.ts",
    exports: {
      ".": entry("index"),
      "./library": entry("library"),
      ...Object.fromEntries(names.map((each) => [`./${each}`, entry(each)])),
      "./package.json": "./package.json",
    },
    files: ["index.js", "index.d.ts", "library.js", "library.d.ts", ...names.flatMap(filesOf)].map((file) =>
      file.replace(/[!()[\]{}]/g, "\\$&"),
    ),
    peerDependencies: { ...(earlier.peerDependencies as object), serc: `>=${VERSION}` },
  };
}
