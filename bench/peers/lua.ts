// The three Luas. Both embedded ones are bound through the raw C interface.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { LuaFactory } from "wasmoon";
import type { Game } from "../game.js";
import { caller, hostFunctions, onceEach, readCString } from "./host-functions.js";

const defineJob = (body: string): string => `
  local function say(number) output(string.format("%.14g", number)) end
  local floor = math.floor
  local function round(number) return floor(number + 0.5) end
  function job() ${body} end`;

export function onFengari(body: string, game: Game): () => string {
  const { lua, lauxlib, lualib, to_luastring: toLua } = createRequire(import.meta.url)("fengari");
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  const encoded = onceEach((text) => toLua(text));
  for (const [name, hostFunction] of Object.entries(hostFunctions(game))) {
    const call = caller<unknown>(
      hostFunction,
      (thread, index) => lua.lua_tonumber(thread, index + 1),
      (thread, index) => lua.lua_tojsstring(thread, index + 1),
    );
    lua.lua_register(state, toLua(name), (thread: unknown) => {
      const result = call(thread);
      if (result === undefined) return 0;
      if (typeof result === "number") lua.lua_pushnumber(thread, result);
      else lua.lua_pushstring(thread, encoded(result));
      return 1;
    });
  }
  if (lauxlib.luaL_dostring(state, toLua(defineJob(body)))) throw new Error(lua.lua_tojsstring(state, -1));
  return () => {
    lua.lua_getglobal(state, toLua("job"));
    if (lua.lua_pcall(state, 0, 0, 0)) throw new Error(lua.lua_tojsstring(state, -1));
    return game.takeAnswer();
  };
}

/** Lua's own functions in Wasmoon's WebAssembly, without the wrappers that convert their arguments. */
interface RawLua {
  readonly HEAPU8: Uint8Array;
  addFunction(call: (thread: number) => number, signature: string): number;
  stringToNewUTF8(text: string): number;
  _lua_tonumberx(thread: number, index: number, isNumber: number): number;
  _lua_tolstring(thread: number, index: number, length: number): number;
  _lua_pushnumber(thread: number, number: number): void;
  _lua_pushstring(thread: number, text: number): void;
}

export async function onWasmoon(body: string, game: Game): Promise<() => string> {
  const engine = await new LuaFactory().createEngine({ enableProxy: false });
  const { lua, address } = engine.global;
  const wasm = lua.module as typeof lua.module & RawLua;
  const encoded = onceEach((text) => wasm.stringToNewUTF8(text));
  for (const [name, hostFunction] of Object.entries(hostFunctions(game))) {
    const call = caller<number>(
      hostFunction,
      (thread, index) => wasm._lua_tonumberx(thread, index + 1, 0),
      (thread, index) => readCString(wasm.HEAPU8, wasm._lua_tolstring(thread, index + 1, 0)),
    );
    const pointer = wasm.addFunction((thread: number) => {
      const result = call(thread);
      if (result === undefined) return 0;
      if (typeof result === "number") wasm._lua_pushnumber(thread, result);
      else wasm._lua_pushstring(thread, encoded(result));
      return 1;
    }, "ii");
    lua.lua_pushcclosure(address, pointer, 0);
    lua.lua_setglobal(address, name);
  }
  engine.doStringSync(defineJob(body));
  return () => {
    engine.global.call("job");
    return game.takeAnswer();
  };
}

/** It times itself, so that starting the process does not count. `undefined` if it is not installed. */
export function onLuaJit(body: string, game: Game): { answer: string; milliseconds: number } | undefined {
  const input = `
    local printed
    function output(text) printed = text end
    ${defineJob(body)}
    local function sample(seconds)
      local times, last = {}, os.clock() + seconds
      repeat
        local start = os.clock()
        job()
        times[#times + 1] = os.clock() - start
      until os.clock() > last
      table.sort(times)
      return times[math.floor(#times / 2) + 1]
    end
    sample(0.45)
    print(sample(0.75) * 1000, printed)`;
  const { error, status, stdout, stderr } = spawnSync("luajit", ["-"], { input, encoding: "utf8" });
  if (error) return undefined;
  if (status !== 0) throw new Error(stderr);
  const [milliseconds, printed] = stdout.trim().split("\t");
  game.host.print(printed);
  return { answer: game.takeAnswer(), milliseconds: Number(milliseconds) };
}
