#!/usr/bin/env node
// The `serc` executable. Most of a short `check` or `build` would go to finding and compiling serc's own code, so
// each has a bundle with its libraries inside, and V8's compiled form of it from the time when serc was built.
import { readFileSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const [command, ...args] = process.argv.slice(2);
// A module from --declare shares classes with `serc/runtime`, which only the ordinary build does too.
const isQuick = (command === "check" || command === "build") && !args.some((arg) => /^--(declare|watch)/.test(arg));

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

if (isQuick) {
  const filename = `${__dirname}/quick-${command}.cjs`;
  const cache = `${filename}.cache`;
  // V8 ignores a cache that another version wrote.
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readCache(cache) });
  if (process.env.SERC_WRITE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  // A short run is over before optimised code pays. This comes last, since a cache only fits the flags it was made with.
  else setFlagsFromString("--interrupt-budget=4000000");
  script.runInThisContext()(require, filename);
} else void import("./cli.js" as string);
