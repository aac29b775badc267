import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";
import { plain } from "../../world/core.js";
import type { World } from "../../world/world.js";
import { hasBody, LifeTimers, type Body } from "../players/life.js";

export class Movement {
  constructor(private readonly world: World) {}

  teleport(player: Player, position: Vector3): void {
    if (!hasBody(player)) return;
    const room = this.world.host.roomAt(position)?.name;
    this.world.record("teleport", { player: player.name, position: plain(position), ...(room && { room }) });
    this.move(player, position);
  }

  /** Without events. One who has no body keeps a position, but is in no room. */
  place(player: Body, position: Vector3): void {
    player.position = position;
    player.room = hasBody(player) ? this.world.host.roomAt(position) : null;
    this.world.signal("move", player);
  }

  move(player: Player, position: Vector3): void {
    const oldRoom = player.room ?? undefined;
    this.place(player, position);
    const newRoom = player.room ?? undefined;
    if (newRoom === oldRoom) return;
    const [oldZone, newZone] = [oldRoom?.zone ?? "None", newRoom?.zone ?? "None"];
    this.world.emit("RoomChanged", { player, oldRoom, newRoom });
    if (oldZone !== newZone) this.world.emit("ZoneChanged", { player, oldZone, newZone });
  }

  /** They count as being in the air for as long as the jump would take, but their position stays. */
  jump(player: Body, jumpStrength: number): void {
    if (!hasBody(player)) return;
    const setJumping = (isJumping: boolean): void => {
      player.isJumping = isJumping;
      player.isGrounded = !isJumping;
    };
    setJumping(true);
    const airTime = (2000 * jumpStrength) / Math.max(1, -player.gravity.y);
    this.world.part(LifeTimers).after(player, "jump", airTime, () => setJumping(false));
    this.world.record("jump", { player: player.name, strength: jumpStrength });
    this.world.emit("Jumped", { player, jumpStrength });
  }
}
