import type { Room } from "../../../games/scpsl/rooms/model.js";
import type { TeslaHost } from "../../../games/scpsl/teslas/host.js";
import type { Tesla, TeslaRule } from "../../../games/scpsl/teslas/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";
import { names, type World } from "../../world/world.js";
import { Countdown } from "../countdown.js";
import { FacilityMap } from "../map/facility-map.js";
import { ownRoom, samplePlaced } from "../map/samples.js";

/** Off the middle of the room, so that a teleport to the room is safe. */
const GATE_OFFSET = { x: 4, y: 0, z: 0 };
const REACH = 3;
const WIND_UP_MS = 500;
const SHOCK = { amount: 250, reason: "Tesla", refName: "UniversalDamageHandler" };

class SimTesla implements Tesla {
  readonly kind = "Tesla";
  readonly rotation = Quaternion.none;
  readonly position: Vector3;
  isFiring = false;
  private readonly rest: Countdown;

  constructor(
    world: World,
    readonly room: Room,
  ) {
    this.position = room.position.plus(GATE_OFFSET);
    this.rest = new Countdown(world, 0);
  }

  get inactiveTime(): number {
    return this.rest.seconds;
  }

  set inactiveTime(seconds: number) {
    this.rest.run(seconds * 1000);
  }

  reaches({ room, team, position }: Player): boolean {
    return room === this.room && team !== "Dead" && position.distanceTo(this.position) <= REACH;
  }
}

function fits({ players, roles, teams }: TeslaRule, player: Player): boolean {
  return Boolean(roles?.includes(player.role) || teams?.includes(player.team) || players?.().includes(player));
}

export class Teslas {
  all: readonly SimTesla[] = [];
  rules: readonly TeslaRule[] = [];

  constructor(private readonly world: World) {
    const map = world.part(FacilityMap);
    world.on("newMap", () => {
      this.all = [new SimTesla(world, map.room("HczTesla"))];
      this.rules = [];
    });
    world.on("move", (player) => {
      for (const tesla of this.all) if (tesla.reaches(player)) this.trigger(tesla, player);
    });
  }

  addRule(rule: TeslaRule): void {
    const { players, ...rest } = rule;
    this.rules = [...this.rules, rule];
    this.world.record("teslaRule", { action: "add", ...rest, ...(players && { to: names(players()) }) });
  }

  removeRules(id: string | undefined): void {
    const kept = this.rules.filter((rule) => id !== undefined && rule.id !== id);
    if (kept.length < this.rules.length)
      this.world.record("teslaRule", { action: "remove", ...(id !== undefined && { id }) });
    this.rules = kept;
  }

  private trigger(tesla: SimTesla, player: Player): void {
    const { world } = this;
    if (tesla.isFiring || tesla.inactiveTime > 0 || this.rules.some((rule) => fits(rule, player))) return;
    if (!world.emit("IdlingTesla", { player, tesla })) return;
    world.emit("IdledTesla", { player, tesla });
    if (!world.emit("TriggeringTesla", { player, tesla })) return;
    if (tesla.isFiring) return;
    tesla.isFiring = true;
    world.record("tesla", { player: player.name });
    world.after(WIND_UP_MS, () => {
      tesla.isFiring = false;
      for (const each of world.players) if (tesla.reaches(each)) world.host.damage(each, SHOCK);
    });
    world.emit("TriggeredTesla", { player, tesla });
  }
}

export function teslaHost(world: World): TeslaHost {
  const teslas = world.part(Teslas);
  samplePlaced(world, "Tesla", () => world.host.teslas(), ownRoom);

  return {
    teslas: () => teslas.all,
    teslaRules: () => teslas.rules,
    addTeslaRule: (rule) => teslas.addRule(rule),
    removeTeslaRules: (id) => teslas.removeRules(id),
  };
}
