import js from "@eslint/js";
import imports, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

const FOLDERS = ["grammar", "files", "compiler", "runtime", "games", "sim", "editor", "cli", "bench", "tests"];

const nodeBuiltins = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "This code must also run in a browser.",
};
const packages = { regex: "^[^.]", message: "The runtime, the games and the simulated world depend on no package." };

/** Lets `files` import from the named folders alone. */
function mayImport(files, allowed, ...banned) {
  const others = FOLDERS.filter((folder) => !allowed.includes(folder));
  const layering = { regex: `\\.\\./(${others.join("|")})/`, message: "See the layers in docs/architecture.md." };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [layering, ...banned] }] } };
}

/** These follow a tree whose parts hold each other, so they call each other. A cycle through any other file fails. */
const RECURSIVE_DESCENTS = [
  "compiler/front/ser/{calls,expressions}.ts",
  "compiler/front/uci/{paths,values}.ts",
  "compiler/emit/{loops,statements}.ts",
];

const CHANGING_CALL = "CallExpression[callee.property.name=/^(add|push|set|report|delete)$/]";

export default typescript.config(
  { ignores: ["lib/", "**/dist/", "**/*.generated.*", "tests/fixtures/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    plugins: { "import-x": imports },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-import-type-side-effects": "error",
      // This is how a game adds to the runtime's interfaces.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      "no-restricted-syntax": [
        "error",
        {
          selector: `LogicalExpression[operator!="??"] > :matches(AssignmentExpression, ${CHANGING_CALL})`,
          message: "Write an if.",
        },
        {
          selector: `IfStatement > .test :matches(UpdateExpression, AssignmentExpression, ${CHANGING_CALL})`,
          message: "Make the change on a line of its own.",
        },
      ],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  { files: RECURSIVE_DESCENTS, rules: { "import-x/no-cycle": "off" } },
  { files: ["tests/**"], languageOptions: { globals: globals.jest } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  mayImport(["grammar/**"], ["grammar", "runtime"], nodeBuiltins),
  mayImport(["files/**"], ["files", "grammar", "runtime"]),
  mayImport(["compiler/**"], ["compiler", "files", "grammar", "runtime"], nodeBuiltins),
  // These two name the default library.
  mayImport(["compiler/project.ts", "compiler/front/yaml.ts"], ["compiler", "files", "runtime", "games"], nodeBuiltins),
  mayImport(["runtime/**"], ["runtime"], packages),
  mayImport(["games/**"], ["games", "runtime"], packages),
  mayImport(["sim/**"], ["sim", "games", "runtime"], packages),
  mayImport(["sim/node/**"], ["sim", "files", "games", "runtime"]),
  mayImport(["sim/scenario/**"], ["sim", "files", "games", "runtime", "compiler"], nodeBuiltins),
  mayImport(["editor/**"], ["editor", "sim", "games", "runtime", "compiler", "files", "grammar"], nodeBuiltins),
  mayImport(
    ["bench/**"],
    FOLDERS.filter((folder) => folder !== "tests"),
  ),
);
