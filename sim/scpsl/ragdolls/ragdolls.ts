import type { DamageHandler } from "../../../games/scpsl/health/model.js";
import type { NewRagdoll, Ragdoll } from "../../../games/scpsl/ragdolls/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { plain } from "../../world/core.js";
import type { Mutable, World } from "../../world/world.js";
import { createHandler, LETHAL } from "../health/damage-handler.js";
import { hasBody } from "../players/life.js";

export class Ragdolls {
  readonly all = new Set<Mutable<Ragdoll>>();
  private lastSerial = 0;

  constructor(private readonly world: World) {
    world.on("newMap", () => {
      this.all.clear();
      this.lastSerial = 0;
    });
  }

  /** It is not on the map. */
  create({ role, nickname, position, rotation, scale, damageHandler: cause }: NewRagdoll): Mutable<Ragdoll> {
    return {
      kind: "Ragdoll",
      serial: ++this.lastSerial,
      role,
      nickname,
      damageHandler: typeof cause === "string" ? createHandler({ amount: LETHAL, reason: cause }) : cause,
      position,
      rotation,
      scale,
      createdAt: Math.round(this.world.time),
      isConsumed: false,
      isDestroyed: false,
    };
  }

  createFor(owner: Player, cause: DamageHandler | string): Mutable<Ragdoll> {
    const { role, displayName, position, rotation, scale } = owner;
    return { ...this.create({ role, nickname: displayName, position, rotation, scale, damageHandler: cause }), owner };
  }

  spawn(given: NewRagdoll): void {
    this.all.add(this.create(given));
    this.world.record("ragdoll", { name: given.nickname, role: given.role, position: plain(given.position) });
  }

  leaveBehind(player: Player, damageHandler: DamageHandler): void {
    if (!hasBody(player)) return;
    const ragdoll = this.createFor(player, damageHandler);
    const event = { player, ragdollPrefab: ragdoll, damageHandler };
    if (!this.world.emit("SpawningRagdoll", event)) return;
    ragdoll.damageHandler = event.damageHandler;
    this.all.add(ragdoll);
    this.world.emit("SpawnedRagdoll", { player, ragdoll, damageHandler: ragdoll.damageHandler });
  }

  destroy(ragdolls: readonly Mutable<Ragdoll>[]): void {
    const gone = new Set(ragdolls.filter((ragdoll) => this.all.has(ragdoll)));
    for (const ragdoll of gone) {
      this.all.delete(ragdoll);
      ragdoll.isDestroyed = true;
    }
    this.world.record("destroyRagdolls", { count: gone.size });
  }
}
