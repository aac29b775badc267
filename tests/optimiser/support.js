import { compile } from "../../compiler/index.js";

/** The code of a script's functions, on one line. `;` separates the script's lines. */
export function emitted(script, options) {
  const { code, diagnostics } = compile(script.replaceAll("; ", "\n"), options);
  if (code === undefined) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return code.slice(code.search(/^ {4}function/m)).replace(/\s+/g, " ");
}

/** Each row has a script, what its code must hold, and then what it must not. */
export function expectCode(script, wanted, ...unwanted) {
  const code = emitted(script);
  expect(code).toMatch(wanted);
  for (const each of unwanted) expect(code).not.toMatch(each);
}
