import type { CompiledModule } from "../runtime/engine/module.js";

/** The module that emitted code stands for, without a file in between. Unlike an import, it can be collected again. */
export function evaluate(code: string): CompiledModule {
  return new Function(`"use strict";${code.replace(/^export default /m, "return ")}`)() as CompiledModule;
}
