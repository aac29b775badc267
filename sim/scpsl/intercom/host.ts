import type { Enum } from "../../../games/scpsl/enums.js";
import type { IntercomHost } from "../../../games/scpsl/intercom/host.js";
import type { Intercom } from "../../../games/scpsl/intercom/model.js";
import { Duration, type Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Countdown } from "../countdown.js";

type State = Enum<"IntercomState">;

/** The states that pass by themselves: how long each lasts, and what follows it. */
const PASSING: Partial<Record<State, readonly [ms: number, next: State]>> = {
  Starting: [3000, "InUse"],
  InUse: [20_000, "Cooldown"],
  Cooldown: [120_000, "Ready"],
};

export class SimIntercom implements Intercom {
  readonly kind = "Intercom";
  state: State = "Ready";
  speaker: Player | null = null;
  textOverride = "";
  private readonly countdown: Countdown;

  constructor(private readonly world: World) {
    this.countdown = new Countdown(world, 0, () => this.enter(PASSING[this.state]?.[1] ?? "Ready"));
    world.on("newMap", () => {
      Object.assign(this, { state: "Ready", speaker: null, textOverride: "" });
      this.countdown.pause(0);
    });
    const cutOff = (player: Player): void => {
      if (player === this.speaker) this.enter("Cooldown");
    };
    world.on("leave", cutOff);
    world.on("roleChange", cutOff);
    world.onSet<Intercom, "state">(this.kind, "state", (_, state) => this.enter(state));
  }

  get timeLeft(): Duration {
    return new Duration(this.countdown.ms);
  }

  /** The player starts to speak. False if it is not ready, or a script refused. */
  use(player: Player): boolean {
    const isFree = (): boolean => this.state === "Ready" && player.isConnected && player.team !== "Dead";
    if (!isFree()) return false;
    if (!this.world.emit("UsingIntercom", { player, state: this.state })) return false;
    if (!isFree()) return false;
    this.speaker = player;
    this.enter("Starting");
    return true;
  }

  private enter(state: State): void {
    const { world, speaker } = this;
    const passing = PASSING[state];
    this.state = state;
    if (state !== "Starting" && state !== "InUse") this.speaker = null;
    if (passing) this.countdown.run(passing[0]);
    else this.countdown.pause(0);
    world.record("intercom", { state, ...(this.speaker && { player: this.speaker.name }) });
    if (speaker && !this.speaker) world.emit("UsedIntercom", { player: speaker, state });
  }
}

export function intercomHost(world: World): IntercomHost {
  const intercom = world.part(SimIntercom);

  return { intercom: () => intercom };
}
