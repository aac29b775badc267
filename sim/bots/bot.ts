import { findEffect } from "../../games/scpsl/effects/model.js";
import type { Room } from "../../games/scpsl/rooms/model.js";
import { Dice } from "../../runtime/engine/dice.js";
import type { Player } from "../../runtime/values/value.js";
import { hasKeycardFor } from "../scpsl/doors/interact.js";
import { FacilityMap } from "../scpsl/map/facility-map.js";
import { canEscape, escapeFacility } from "../scpsl/roles/escape.js";
import { World } from "../world/world.js";
import { runErrands } from "./errands.js";
import { areEnemies, attack, isArmed } from "./fighting.js";
import { nextRoom, walk } from "./routes.js";

/** Seconds from one room to the next. */
const SHORTEST_WALK = 6;
const LONGEST_WALK = 14;
/** The seconds that it takes to cross the surface and escape. */
const ESCAPE_SECONDS = 20;

/** One life of one player: where they want to go, and what they do each second. */
export class Bot {
  readonly lifeId: number;
  private goal: Room | undefined;
  private secondsToWait: number;
  private secondsOutside = 0;

  constructor(
    private readonly world: World,
    private readonly dice: Dice,
    private readonly player: Player,
  ) {
    this.lifeId = player.lifeId;
    // SCPs begin in their cells.
    this.secondsToWait = player.team === "SCPs" ? dice.whole(45, 100) : dice.whole(1, SHORTEST_WALK);
  }

  act(isFreeForAll: boolean): void {
    const { world, dice, player } = this;
    const { room } = player;
    if (!room || findEffect(player, "Ensnared")) return;
    const enemy = world.players.find((other) => other.room === room && areEnemies(player, other, isFreeForAll));
    if (enemy && (isArmed(player) || (isFreeForAll && !isArmed(enemy)))) return attack(world, dice, player, enemy);
    if (room.name === "Outside" && canEscape(player) && !isFreeForAll) return this.runForIt();
    // One who cannot fight runs.
    this.secondsToWait -= enemy ? 4 : 1;
    if (this.secondsToWait > 0) return;
    this.secondsToWait = dice.whole(SHORTEST_WALK, LONGEST_WALK);
    if (!enemy) runErrands(world, dice, player, room);
    if (player.lifeId === this.lifeId && player.room === room) this.moveOn(room, isFreeForAll);
  }

  private runForIt(): void {
    this.secondsOutside++;
    if (this.secondsOutside % ESCAPE_SECONDS === 0) escapeFacility(this.world, this.player);
  }

  private moveOn(room: Room, isFreeForAll: boolean): void {
    const { world, dice, player } = this;
    if (!this.goal || this.goal === room || dice.chance(0.15)) this.goal = this.chooseGoal(room, isFreeForAll);
    const next = this.goal && nextRoom(world, room, this.goal);
    if (!next) return;
    const spot = { x: dice.real(-5, 0), y: 1, z: dice.real(-5, 5) };
    if (!walk(world, player, room, next, spot)) this.goal = this.anyRoomOf(room.zone);
  }

  private chooseGoal(room: Room, isFreeForAll: boolean): Room | undefined {
    const { world, dice, player } = this;
    const { host } = world;
    const surface = world.part(FacilityMap).room("Outside");
    const isGasNear =
      room.zone === "LightContainment" &&
      host.decontamination().timeLeft.ms < 120_000 &&
      host.decontamination().status !== "disabled";
    if (host.warhead().hasStarted || isGasNear) return surface;
    if (canEscape(player) && !isFreeForAll) {
      const hasCard = hasKeycardFor(player, ["Checkpoints"]);
      return room.zone !== "LightContainment" || dice.chance(hasCard ? 0.7 : 0.1) ? surface : this.anyRoomOf(room.zone);
    }
    const prey = dice.pick(world.players.filter((other) => areEnemies(player, other, isFreeForAll)));
    if (prey?.room && dice.chance(host.round().duration < 240_000 ? 0.2 : 0.7)) return prey.room;
    return player.team === "FoundationForces"
      ? (dice.pick(host.generators())?.room ?? undefined)
      : this.anyRoomOf("HeavyContainment");
  }

  private anyRoomOf(zone: Room["zone"]): Room | undefined {
    return this.dice.pick(this.world.host.rooms().filter((room) => room.zone === zone));
  }
}
