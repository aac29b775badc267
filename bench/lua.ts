// The peers. Their host functions take and give plain numbers and strings, which is the cheapest way across.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { LuaFactory } from "wasmoon";
import type { Game } from "./game.js";

type HostFunctions = Record<string, (...args: never[]) => number | string | void>;

function hostFunctions({ host, players }: Game): HostFunctions {
  return {
    output: host.print,
    playerCount: () => host.players().length,
    name: (number: number) => players[number - 1].name,
    role: (number: number) => players[number - 1].role,
    health: (number: number) => players[number - 1].health,
    heal: (number: number, amount: number) => host.heal(players[number - 1], amount),
    hint: (number: number, ms: number, text: string) => host.hint([players[number - 1]], ms, text),
    message: host.message,
    consoleCommand: host.consoleCommand,
    sound: host.sound,
    random: host.random,
  };
}

const defineJob = (body: string): string => `
  local function say(number) output(string.format("%.14g", number)) end
  function job() ${body} end`;

export function onFengari(body: string, game: Game): () => string {
  const { lua, lauxlib, lualib, to_luastring: toLua } = createRequire(import.meta.url)("fengari");
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  for (const [name, call] of Object.entries(hostFunctions(game))) {
    lua.lua_register(state, toLua(name), (thread: unknown) => {
      const args: never[] = [];
      for (let index = 1; index <= call.length; index++) {
        const read = lua.lua_type(thread, index) === lua.LUA_TSTRING ? lua.lua_tojsstring : lua.lua_tonumber;
        args.push(read(thread, index) as never);
      }
      const result = call(...args);
      if (result === undefined) return 0;
      if (typeof result === "number") lua.lua_pushnumber(thread, result);
      else lua.lua_pushstring(thread, toLua(result, true));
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

export async function onWasmoon(body: string, game: Game): Promise<() => string> {
  const engine = await new LuaFactory().createEngine({ enableProxy: false });
  for (const [name, call] of Object.entries(hostFunctions(game))) engine.global.set(name, call);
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
