import type { LightHost } from "../../../games/scpsl/lights/host.js";
import { Color } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { lock, unlock } from "../doors/door.js";
import { FacilityMap } from "../map/facility-map.js";
import { targetOf } from "../map/target.js";
import type { SimRoom } from "../rooms/room.js";
import { OWN_COLOR } from "./lights.js";

const WHITE = new Color(1, 1, 1);

export function lightHost(world: World): LightHost {
  const map = world.part(FacilityMap);

  function record(action: string, rooms: readonly SimRoom[], ms?: number, more?: object): void {
    if (rooms.length === 0) return;
    const target = targetOf(rooms, map.rooms);
    world.record("lights", { action, target, ...more, ...(ms !== undefined && { duration: ms / 1000 }) });
  }

  /** Without `darkness` they go on. */
  function switchLights(room: SimRoom, darkness?: object): void {
    const { lights } = room;
    const newState = darkness === undefined;
    lights.darkness = darkness;
    if (lights.lightsEnabled === newState) return;
    lights.lightsEnabled = newState;
    world.emit("RoomLightChanged", { room, newState });
  }

  function turnOnLights(rooms: readonly SimRoom[]): void {
    record("on", rooms);
    for (const room of rooms) switchLights(room);
  }

  function darken(rooms: readonly SimRoom[], ms: number | undefined): void {
    const darkness = {};
    if (ms !== undefined)
      world.after(ms, () => turnOnLights(rooms.filter(({ lights }) => lights.darkness === darkness)));
    for (const room of rooms) switchLights(room, darkness);
  }

  function paint(room: SimRoom, newState: Color): void {
    const { lights } = room;
    const isChange = lights.fade !== undefined || !sameColor(lights.finalColor, newState);
    lights.fade = undefined;
    lights.finalColor = newState;
    if (isChange) world.emit("RoomColorChanged", { room, newState });
  }

  function fade(room: SimRoom, color: Color, ms: number): void {
    const { lights } = room;
    const own = { from: sameColor(lights.color, OWN_COLOR) ? WHITE : lights.color, startedAt: world.time, ms };
    lights.fade = own;
    lights.finalColor = color;
    world.after(ms, () => {
      if (lights.fade === own) paint(room, color);
    });
  }

  return {
    turnOnLights,
    turnOffLights(rooms: readonly SimRoom[], ms) {
      record("off", rooms, ms);
      darken(rooms, ms);
    },
    colorLights(rooms: readonly SimRoom[], color, ms) {
      record(color ? "color" : "resetColor", rooms, ms, color ? { color: color.hex } : {});
      for (const room of rooms) {
        if (color && ms !== undefined && ms > 0) fade(room, color, ms);
        else paint(room, color ?? OWN_COLOR);
      }
    },
    blackout(rooms: readonly SimRoom[], ms) {
      record("blackout", rooms, ms);
      const blackout = {};
      const doors = new Set(rooms.flatMap((room) => room.doors));
      for (const door of doors) {
        door.blackout = blackout;
        lock(door, ["Regular079"]);
        door.move(false);
      }
      darken(rooms, ms);
      if (ms === undefined) return;
      world.after(ms, () => {
        for (const door of doors) if (door.blackout === blackout) unlock(door, ["Regular079"]);
      });
    },
  };
}

function sameColor(a: Color, b: Color): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.a === b.a;
}
