import { ENUMS, type Enum } from "../../../games/scpsl/enums.js";
import type { WaveHost } from "../../../games/scpsl/waves/host.js";
import { findWave } from "../../../games/scpsl/waves/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { names, type World } from "../../world/world.js";
import { SimWave } from "./wave.js";

/** The influence at which a faction's main wave gains a token. */
const MILESTONES = [30, 80, 150, 200];

function isWaiting({ role, isConnected }: Player): boolean {
  return role === "Spectator" && isConnected;
}

export class Waves {
  all: readonly SimWave[] = [];
  /** The waves whose vehicles are on their way. */
  private readonly arriving = new Set<SimWave>();
  private readonly milestonesReached = new Map<Enum<"Faction">, number>();

  constructor(private readonly world: World) {
    world.on("newMap", () => {
      this.all = ENUMS.Wave.map((name) => new SimWave(world, name, () => this.select()));
      this.arriving.clear();
      this.milestonesReached.clear();
    });
    world.on("roundStart", () => this.refresh());
    world.on("roundEnd", () => this.refresh());
    world.on("roleChange", (player) => {
      if (isWaiting(player)) for (const wave of this.all) if (wave.isReady) wave.refresh();
    });
    for (const field of ["respawnTokens", "isForcefullyPaused"] as const) {
      world.onSet<SimWave, typeof field>("RespawnWave", field, (wave, _, assign) => {
        assign();
        wave.refresh();
      });
    }
    world.onSet<SimWave, "influence">("RespawnWave", "influence", (wave, value) =>
      this.setInfluence(wave.faction, value),
    );
  }

  named(name: Enum<"Wave">): SimWave {
    return this.all[ENUMS.Wave.indexOf(name)];
  }

  playEffect(wave: SimWave): void {
    this.world.record("wave", { wave: wave.name, state: "effect" });
  }

  /** `background` is for a wave that no script asked for. */
  dispatch(chosen: SimWave, background = false): void {
    const { world, arriving } = this;
    const event = { wave: chosen };
    if (arriving.has(chosen)) return;
    if (!world.emit("WaveTeamSelecting", event)) return this.giveUp(chosen);
    const { wave } = event;
    if (wave !== chosen) this.giveUp(chosen);
    if (arriving.has(wave)) return;
    arriving.add(wave);
    world.record("wave", { wave: wave.name, state: "arriving" });
    const arrive = (): void => {
      arriving.delete(wave);
      this.spawn(wave);
      this.refresh();
    };
    world.after(wave.animationTime * 1000, arrive, { background });
    world.emit("WaveTeamSelected", { wave });
  }

  spawn(wave: SimWave): void {
    const { world } = this;
    const spawningPlayers = world.players.filter(isWaiting).slice(0, wave.maxWaveSize);
    const roles = spawningPlayers.map((key, place) => ({ kind: "KeyValuePair", key, value: wave.roleAt(place) }));
    if (!world.emit("WaveRespawning", { wave, spawningPlayers, roles })) return this.giveUp(wave);
    wave.respawnTokens = Math.max(0, wave.respawnTokens - 1);
    wave.rewind(spawningPlayers.length);
    this.offerReinforcement(wave);
    world.record("wave", { wave: wave.name, state: "spawned", to: names(spawningPlayers.filter(isWaiting)) });
    const players: Player[] = [];
    spawningPlayers.forEach((player, place) => {
      if (!isWaiting(player)) return;
      world.host.setRole(player, wave.roleAt(place), wave.isMini ? "RespawnMiniwave" : "Respawn", ["All"]);
      if (player.role !== "Spectator") players.push(player);
    });
    world.emit("WaveRespawned", { wave, players });
  }

  private offerReinforcement({ plan }: SimWave): void {
    if (!plan.reinforcement) return;
    const mini = this.named(plan.reinforcement);
    mini.respawnTokens = Math.max(1, mini.respawnTokens);
    mini.rewind();
  }

  /** A wave that was due and was cancelled waits a whole interval, or it would be tried on every tick. */
  private giveUp(wave: SimWave): void {
    if (wave.isReady) wave.rewind();
  }

  private refresh(): void {
    for (const wave of this.all) wave.refresh();
  }

  private select(): void {
    const wave = this.all.find(({ isReady }) => isReady);
    if (wave && this.arriving.size === 0 && this.world.players.some(isWaiting)) this.dispatch(wave, true);
  }

  private setInfluence(wanted: Enum<"Faction">, amount: number): void {
    const { world } = this;
    const event = { faction: wanted, influence: amount };
    if (!world.emit("ModifyingFactionInfluence", event)) return;
    const { faction, influence } = event;
    const waves = this.all.filter((wave) => wave.faction === faction);
    for (const wave of waves) wave.influence = influence;
    world.record("influence", { faction, influence });
    world.emit("ModifiedFactionInfluence", { faction, influence });
    for (const wave of waves) if (!wave.isMini) this.grantTokens(wave);
  }

  private grantTokens(wave: SimWave): void {
    const { world, milestonesReached } = this;
    const { faction } = wave;
    MILESTONES.forEach((threshold, milestoneIndex) => {
      const isNext = (): boolean =>
        (milestonesReached.get(faction) ?? 0) === milestoneIndex && wave.influence >= threshold;
      const milestone = { faction, threshold, milestoneIndex };
      if (!isNext()) return;
      if (!world.emit("AchievingMilestone", { ...milestone })) return;
      if (!isNext()) return;
      milestonesReached.set(faction, milestoneIndex + 1);
      world.host.set(wave, "respawnTokens", wave.respawnTokens + 1);
      world.emit("AchievedMilestone", milestone);
    });
  }
}

export function waveHost(world: World): WaveHost {
  const waves = world.part(Waves);
  world.samples.set("RespawnWave", (_, wanted = "mtfWave") => {
    const name = findWave(wanted);
    return name && world.host.wave(name);
  });

  return {
    wave: (name) => waves.named(name),
    spawnWave: (wave: SimWave, withAnimation) => (withAnimation ? waves.dispatch(wave) : waves.spawn(wave)),
    playWaveEffect: (wave: SimWave) => waves.playEffect(wave),
  };
}
