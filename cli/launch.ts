#!/usr/bin/env node
// The `serc` executable. Most of a short `check` or `build` would go to finding and compiling serc's own code, so
// these run from a few bundles with their libraries inside, each with V8's compiled form from when serc was built.
import { readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const [command, ...args] = process.argv.slice(2);
// A module from --declare shares classes with `serc/runtime`, which only the ordinary build does too.
// It also has the names that make a stack trace readable.
const needsOrdinary = process.env.SERC_DEBUG || args.some((arg) => /^--(declare|watch)/.test(arg));
const isQuick = (command === "check" || command === "build") && !needsOrdinary;

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

const loaded = new Map<string, object>();
const scripts = new Map<string, Script>();

function writeCaches(): void {
  scripts.forEach((script, filename) => writeFileSync(`${filename}.cache`, script.createCachedData()));
}

/** Stands in for `require` inside the bundles. */
function load(name: string): object {
  if (!name.startsWith("./")) return module.require(name);
  const known = loaded.get(name);
  if (known) return known;
  const filename = `${__dirname}/quick/${name.slice(2)}`;
  // V8 ignores a cache that another version wrote.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(`${filename}.cache`) });
  scripts.set(filename, script);
  const values = script.runInThisContext()(load) ?? {};
  loaded.set(name, values);
  return values;
}

if (isQuick) {
  // A short run is over before optimised code pays, and compiles each pattern once rather than twice.
  // Later versions of V8 do not know the first flag, and would complain.
  if (process.versions.v8.startsWith("11.3."))
    module.require("node:v8").setFlagsFromString("--interrupt-budget=4000000 --no-regexp-tier-up");
  if (process.env.SERC_WRITE_CACHE) process.on("exit", writeCaches);
  load("./main.cjs");
} else void import("./cli.js" as string);
