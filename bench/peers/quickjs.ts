// QuickJS through its raw interface, which skips the handles that its ordinary one makes for every value.
import {
  RELEASE_SYNC,
  type EvalDetectModule,
  type EvalFlags,
  type HostRefId,
  type IntrinsicsFlags,
  type JSValueConstPointer,
  type JSValuePointer,
  type OwnedHeapCharPointer,
} from "quickjs-emscripten";
import { Game } from "../game.js";
import { caller, hostFunctions, onceEach, readCString } from "./host-functions.js";

export async function onQuickJs(body: string, game: Game): Promise<() => string> {
  const [load, Ffi] = await Promise.all([RELEASE_SYNC.importModuleLoader(), RELEASE_SYNC.importFFI()]);
  if (typeof load !== "function") throw new Error("quickjs-emscripten has changed how it is loaded.");
  const wasm = await load();
  const ffi = new Ffi(wasm);
  const context = ffi.QTS_NewContext(ffi.QTS_NewRuntime(), 0 as IntrinsicsFlags);

  function encode(text: string): OwnedHeapCharPointer {
    const size = wasm.lengthBytesUTF8(text) + 1;
    const pointer = wasm._malloc(size) as OwnedHeapCharPointer;
    wasm.stringToUTF8(text, pointer, size);
    return pointer;
  }
  function decode(value: JSValueConstPointer | JSValuePointer): string {
    const pointer = ffi.QTS_GetString(context, value);
    const text = readCString(wasm.HEAPU8, pointer);
    ffi.QTS_FreeCString(context, pointer);
    return text;
  }
  function evaluate(code: OwnedHeapCharPointer, length: number): void {
    const result = ffi.QTS_Eval(context, code, length, "job.js", 0 as EvalDetectModule, 0 as EvalFlags);
    const error = ffi.QTS_ResolveException(context, result);
    if (error) throw new Error(decode(error));
    ffi.QTS_FreeValuePointer(context, result);
  }

  const stringFor = onceEach((text) => ffi.QTS_NewString(context, encode(text)));
  const calls = Object.entries(hostFunctions(game)).map(([name, hostFunction], id) => {
    const bound = ffi.QTS_NewFunction(context, name, hostFunction[0].length, false, (id + 1) as HostRefId);
    ffi.QTS_SetProp(context, ffi.QTS_GetGlobalObject(context), stringFor(name), bound);
    return caller<JSValueConstPointer>(
      hostFunction,
      (args, index) => ffi.QTS_GetFloat64(context, ffi.QTS_ArgvGetJSValueConstPointer(args, index)),
      (args, index) => decode(ffi.QTS_ArgvGetJSValueConstPointer(args, index)),
    );
  });
  wasm.callbacks = {
    ...wasm.callbacks,
    callFunction(_asyncify, _context, _self, _count, args, id) {
      const result = calls[id - 1](args);
      if (result === undefined) return 0 as JSValuePointer;
      return typeof result === "number"
        ? ffi.QTS_NewFloat64(context, result)
        : ffi.QTS_DupValuePointer(context, stringFor(result));
    },
  };

  const source = `function job() { const say = (number) => output("" + number), { round, abs } = Math; ${body} }`;
  evaluate(encode(source), wasm.lengthBytesUTF8(source));
  const start = encode("job()");
  return () => {
    evaluate(start, "job()".length);
    return game.takeAnswer();
  };
}
