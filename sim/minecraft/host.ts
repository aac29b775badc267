import type { ChatGamesHost, ChatPlayer } from "../../games/minecraft/host.js";
import type { TraceKind } from "../trace-kinds.js";
import type { World } from "../world/world.js";

export function chatGamesHost(world: World): ChatGamesHost {
  const record = (kind: TraceKind, player: ChatPlayer | undefined, fields: object): void =>
    world.record(kind, { to: player ? [player.name] : [], ...fields });
  return {
    message: (player, text) => record("message", player, { text }),
    actionBar: (player, text) => record("actionBar", player, { text }),
    chat: (player, text) => record("chat", player, { text }),
    playerCommand: (player, text) => record("playerCommand", player, { text }),
    consoleCommand: (text) => world.record("consoleCommand", { text }),
    sound: (player, sound, volume, pitch) => record("sound", player, { sound, volume, pitch }),
    firework: (player, firework) => record("firework", player, firework),
  };
}
