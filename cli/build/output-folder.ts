import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { atPath, PathError } from "../../files/find.js";
import { writeAtomically } from "../../files/write.js";
import { filesOf } from "./layout.js";
import { isBuiltFile } from "./marks.js";

const RECORD = ".serc-build.json";

interface BuildRecord {
  /** For each output name, the way from this folder to its script. */
  readonly scripts: Record<string, string>;
  readonly ownsPackageJson: boolean;
}

function readJson(path: string): Record<string, unknown> | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return Object(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    return {};
  }
}

/** Ctrl-C during `work` takes effect between two files, never inside one. */
export async function uninterrupted(work: () => void): Promise<void> {
  const leave = (): never => process.exit(130);
  process.on("SIGINT", leave);
  try {
    work();
    await nextTurn();
  } finally {
    process.off("SIGINT", leave);
  }
}

/** Leaves the old contents or the new, whatever happens. A file that would not change is not touched. */
export function replaceFile(path: string, contents: string | Buffer): boolean {
  return atPath("write", path, () => {
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return false;
    writeAtomically(path, contents, false);
    return true;
  });
}

/** The folder that a build writes to. It never changes or removes a file that serc did not write. */
export class OutputFolder {
  private readonly scripts: Map<string, string>;
  private readonly ownsPackageJson: boolean;

  constructor(readonly path: string) {
    const record = readJson(join(path, RECORD)) as Partial<BuildRecord> | undefined;
    this.scripts = new Map(Object.entries(record?.scripts ?? {}).filter(([name]) => name === basename(name)));
    this.ownsPackageJson = record?.ownsPackageJson === true || !this.has("package.json");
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
      if (!this.has(RECORD)) replaceFile(join(this.path, RECORD), `${JSON.stringify(record, undefined, 2)}\n`);
      changed = files.filter(([file, contents]) => replaceFile(join(this.path, file), contents)).map(([file]) => file);
      for (const path of stale.flatMap(([name]) => filesOf(name)).map((file) => join(this.path, file))) {
        if (existsSync(path) && isBuiltFile(path)) atPath("write", path, () => rmSync(path));
      }
      replaceFile(join(this.path, RECORD), `${JSON.stringify(record, undefined, 2)}\n`);
    });
    return changed;
  }
}
