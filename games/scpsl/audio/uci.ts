import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import * as param from "../uci/params.js";
import { print } from "../uci/values.js";

const player = param.eachPlayer("player");

export const audioCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:PlayAudio",
      summary:
        "Plays an audio file around a player. A number before the path is the distance at which it starts to fade.",
      params: [
        player,
        param.number("volume", { min: 0 }),
        param.number("maxDistance", { min: 0 }),
        arg.many(param.value("path")),
      ],
      needs: ["hasClip", "loadClip", "speaker", "createSpeaker", "destroySpeaker", "playClip"],
      run({ host }, at, volume, maxDistance, rest) {
        if (!at.isConnected) return;
        const written = rest.length > 1 && typeof rest[0] === "number" ? rest[0] : undefined;
        const minDistance = Math.max(0, written ?? Math.min(1, maxDistance));
        const path = rest
          .slice(written === undefined ? 0 : 1)
          .map(print)
          .join(" ");
        if (!host.hasClip(path)) host.loadClip(path, path);
        // One speaker for each player, so that they do not pile up.
        const name = `uci:${at.playerId}`;
        const old = host.speaker(name);
        const fits =
          old?.volume === volume && old.place?.minDistance === minDistance && old.place.maxDistance === maxDistance;
        if (old && !fits) host.destroySpeaker(old);
        if (!fits) host.createSpeaker({ name, volume, place: { at, minDistance, maxDistance, isSpatial: true } });
        const speaker = host.speaker(name);
        if (speaker) host.playClip(speaker, path, false);
      },
    }),
  ],
};
