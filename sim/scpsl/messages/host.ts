import type { MessageHost } from "../../../games/scpsl/messages/host.js";
import type { Player } from "../../../runtime/values/value.js";
import { names, type World } from "../../world/world.js";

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
    broadcast: (to, ms, text, lineLength) =>
      shown("broadcast", to, ms, text, lineLength === undefined ? {} : { animated: true, lineLength }),
    hint: (to, ms, text) => shown("hint", to, ms, text),
    countdown: (to, ms, text) => shown("countdown", to, ms, text),
    clearBroadcasts: (to) => world.record("clearBroadcasts", { to: present(to) }),
    clearCountdown: (to) => world.record("clearCountdown", { to: present(to) }),
    showHitMarker(player, size, playAudio, hitmarker) {
      const event = { player, size, playAudio, hitmarker };
      if (!player.isConnected) return;
      if (!world.emit("SendingHitmarker", event)) return;
      world.record("hitMarker", { player: event.player.name, size: event.size, type: event.hitmarker });
      world.emit("SentHitmarker", { ...event, playedAudio: event.playAudio });
    },
    consoleMessage(player, text, color) {
      if (player.isConnected) world.record("consoleMessage", { to: [player.name], text, color });
    },
  };
}
