import type { Player } from "../../runtime/game/player.js";
import type { MessageHost } from "../../runtime/host/messages.js";
import { names, type World } from "./world.js";

export function messageHost(world: World): MessageHost {
  const present = (players: readonly Player[]): string[] => names(players.filter(({ isConnected }) => isConnected));
  const shown = (
    kind: "broadcast" | "hint" | "countdown",
    to: readonly Player[],
    ms: number,
    text: string,
    more?: object,
  ): void => world.record(kind, { to: present(to), text, duration: ms / 1000, ...more });
  return {
    print: (text, color) => world.record("print", color === "Green" ? { text } : { text, color }),
    reply: (to, text, isError) => world.record("reply", { to: to ? [to.name] : [], text, ...(isError && { isError }) }),
    broadcast: (to, ms, text, lineLength) =>
      shown("broadcast", to, ms, text, lineLength === undefined ? {} : { animated: true, lineLength }),
    hint: (to, ms, text) => shown("hint", to, ms, text),
    countdown: (to, ms, text) => shown("countdown", to, ms, text),
    clearBroadcasts: (to) => world.record("clearBroadcasts", { to: present(to) }),
    clearCountdown: (to) => world.record("clearCountdown", { to: present(to) }),
  };
}
