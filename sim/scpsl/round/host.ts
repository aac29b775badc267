import type { RoundHost } from "../../../games/scpsl/round/host.js";
import type { Round, Server } from "../../../games/scpsl/round/model.js";
import type { Mutable, World } from "../../world/world.js";

const SIDES: Partial<Record<string, string>> = {
  SCPs: "Anomalies",
  FoundationForces: "FacilityForces",
  Scientists: "FacilityForces",
  ChaosInsurgency: "ChaosInsurgency",
  ClassD: "ChaosInsurgency",
  Flamingos: "Flamingo",
};

export class Rounds {
  readonly round: Mutable<Round>;
  readonly server: Server & { readonly label: string } = {
    kind: "Server",
    label: "Server",
    name: "serc",
    ip: "127.0.0.1",
    port: 7777,
    maxPlayers: 30,
    isVerified: false,
    friendlyFire: false,
  };
  private startedAt = 0;
  private isOpen = false;
  private isRestartDue = false;

  constructor(private readonly world: World) {
    const duration = (): number => (this.round.phase === "lobby" ? 0 : Math.round(world.time - this.startedAt));
    this.round = {
      kind: "Round",
      phase: "lobby",
      isLocked: false,
      isLobbyLocked: false,
      get duration() {
        return duration();
      },
    };
  }

  /** Tells scripts of the lobby, once for each map. It is put off until it is needed, so that they can load first. */
  openLobby(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.world.signal("lobby");
    this.world.emit("MapGenerated", { seed: this.world.options.seed ?? 1 });
    this.world.emit("WaitingForPlayers");
  }

  start(): void {
    const { world, round } = this;
    if (round.phase !== "lobby") return;
    if (!world.emit("RoundStarting")) return;
    if (round.phase !== "lobby") return;
    round.phase = "inProgress";
    this.startedAt = world.time;
    world.record("round", { state: "started" });
    world.signal("assignRoles");
    world.signal("roundStart");
    world.emit("RoundStarted");
  }

  /** The sides that have somebody alive. */
  get sides(): ReadonlySet<string> {
    const sides = new Set<string>();
    for (const { team } of this.world.players) if (SIDES[team]) sides.add(SIDES[team]);
    return sides;
  }

  end(): void {
    const { world, round, sides } = this;
    const leadingTeam = sides.size === 1 ? [...sides][0] : "Draw";
    if (round.phase !== "inProgress") return;
    if (!world.emit("RoundEnding", { leadingTeam })) return;
    if (round.phase !== "inProgress") return;
    round.phase = "ended";
    world.record("round", { state: "ended", leadingTeam });
    world.signal("roundEnd");
    world.emit("RoundEnded", { leadingTeam, showSummary: true });
  }

  /** A script's request is carried out on the next tick, when no script is in the middle of a line. */
  restart(): void {
    const { world } = this;
    if (this.isRestartDue) return;
    this.isRestartDue = true;
    if (world.runtime.env.scheduler.isInRun) world.after(0, () => this.restartNow());
    else this.restartNow();
  }

  private restartNow(): void {
    const { world } = this;
    world.record("round", { state: "restarted" });
    world.emit("RoundRestarted");
    world.runtime.reset();
    Object.assign(this.round, { phase: "lobby", isLocked: false, isLobbyLocked: false });
    this.isOpen = this.isRestartDue = false;
    world.signal("newMap");
    this.openLobby();
    // Players reconnect after a restart.
    for (const player of world.players) world.emit("Joined", { player });
  }
}

export function roundHost(world: World): RoundHost {
  const rounds = world.part(Rounds);
  return {
    round: () => rounds.round,
    server: () => rounds.server,
    startRound: () => rounds.start(),
    endRound: () => rounds.end(),
    restartRound: () => rounds.restart(),
  };
}
