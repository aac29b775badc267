import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { decodeText } from "../../files/decode.js";
import { atPath, findFiles, PathError } from "../../files/find.js";
import { replaceFile } from "../../files/write.js";
import { uninterrupted } from "../uninterrupted.js";
import { filesOf } from "./layout.js";
import { isBuilt, isBuiltFile } from "./marks.js";

const RECORD = ".serc-build.json";

interface BuildRecord {
  /** For each output name, the way from this folder to its script. */
  readonly scripts: Record<string, string>;
  readonly ownsPackageJson: boolean;
}

function readJson(path: string): Record<string, unknown> | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return Object(JSON.parse(decodeText(readFileSync(path))));
  } catch {
    throw new PathError(`${path} is not valid JSON, so it is left alone. Mend it, or delete it.`);
  }
}

/** Without a record that can be read, nothing counts as left over from an earlier build. */
function readRecord(path: string): Partial<BuildRecord> | undefined {
  try {
    return readJson(path);
  } catch {
    return undefined;
  }
}

/** A package.json with `"type": "module"` would change how Node reads them. */
function holdsForeignJavaScript(folder: string): boolean {
  if (!existsSync(folder)) return false;
  const found = findFiles([folder], (name) => name.endsWith(".js"));
  return found.some(({ path }) => !isBuiltFile(path));
}

/** The folder that a build writes to. It never changes or removes a file that serc did not write. */
export class OutputFolder {
  private readonly scripts: Map<string, string>;
  private readonly ownsPackageJson: boolean;

  constructor(readonly path: string) {
    const record = readRecord(join(path, RECORD));
    this.scripts = new Map(Object.entries(record?.scripts ?? {}).filter(([name]) => name === basename(name)));
    this.ownsPackageJson =
      record?.ownsPackageJson === true || !(this.has("package.json") || holdsForeignJavaScript(path));
  }

  has(file: string): boolean {
    return existsSync(join(this.path, file));
  }

  mayWrite(file: string): boolean {
    return !this.has(file) || isBuiltFile(join(this.path, file));
  }

  earlierOutput(file: string): string | undefined {
    return this.has(file) && this.mayWrite(file) ? readFileSync(join(this.path, file), "utf8") : undefined;
  }

  get hasDeletedScripts(): boolean {
    return [...this.scripts.values()].some((source) => !existsSync(resolve(this.path, source)));
  }

  wayTo(source: string): string {
    return relative(this.path, source).replaceAll("\\", "/");
  }

  /** The present package.json, and whether serc may replace it. */
  get packageJson(): { fields: Record<string, unknown>; isOwn: boolean } {
    return { fields: readJson(join(this.path, "package.json")) ?? {}, isOwn: this.ownsPackageJson };
  }

  /** `sources` has the script of each output name in this build. Returns the files that changed. */
  async write(files: readonly (readonly [string, string])[], sources: ReadonlyMap<string, string>): Promise<string[]> {
    const foreign = files.find(([file]) => file !== "package.json" && !this.mayWrite(file));
    if (foreign)
      throw new PathError(
        `${join(this.path, foreign[0])} was not written by serc, so it is left alone. Choose another folder with -o.`,
      );
    const stale = [...this.scripts].filter(
      ([name, source]) =>
        !sources.has(name) && (!existsSync(resolve(this.path, source)) || [...sources.values()].includes(source)),
    );
    const scripts = Object.fromEntries([
      ...[...this.scripts].filter((entry) => !stale.some(([name]) => name === entry[0])),
      ...sources,
    ]);
    const record: BuildRecord = { scripts, ownsPackageJson: this.ownsPackageJson };
    let changed: string[] = [];
    await uninterrupted(() => {
      atPath("write", this.path, () => mkdirSync(this.path, { recursive: true }));
      if (!this.has(RECORD))
        replaceFile(join(this.path, RECORD), `${JSON.stringify(record, undefined, 2)}\n`, "askedFor");
      changed = files
        .filter(([file, contents]) =>
          replaceFile(join(this.path, file), contents, file === "package.json" ? "askedFor" : isBuilt),
        )
        .map(([file]) => file);
      for (const path of stale.flatMap(([name]) => filesOf(name)).map((file) => join(this.path, file))) {
        if (existsSync(path) && isBuiltFile(path)) atPath("write", path, () => rmSync(path));
      }
      replaceFile(join(this.path, RECORD), `${JSON.stringify(record, undefined, 2)}\n`, "askedFor");
    });
    return changed;
  }
}
