import js from "@eslint/js";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

const FOLDERS = ["grammar", "files", "compiler", "runtime", "sim", "cli"];

const nodeBuiltins = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "This code must also run in a browser.",
};
const packages = { regex: "^[^.]", message: "The runtime and the simulated world depend on no package." };

/** Lets `files` import from the named folders alone. */
function mayImport(files, allowed, ...banned) {
  const others = FOLDERS.filter((folder) => !allowed.includes(folder));
  const layering = { regex: `\\.\\./(${others.join("|")})/`, message: "See the layers in docs/architecture.md." };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [layering, ...banned] }] } };
}

export default typescript.config(
  { ignores: ["lib/", "**/dist/", "**/*.generated.*", "tests/fixtures/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { files: ["tests/**"], languageOptions: { globals: globals.jest } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  mayImport(["grammar/**"], ["grammar"], nodeBuiltins),
  mayImport(["files/**"], ["files", "grammar", "runtime"]),
  mayImport(["compiler/**"], ["compiler", "files", "grammar", "runtime"], nodeBuiltins),
  mayImport(["runtime/**"], ["runtime"], packages),
  mayImport(["sim/**"], ["sim", "runtime"], packages),
  mayImport(["sim/node/**"], ["sim", "files", "runtime"]),
  mayImport(["sim/scenario/**"], ["sim", "files", "runtime", "compiler"]),
);
