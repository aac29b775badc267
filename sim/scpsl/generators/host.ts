import type { Enum } from "../../../games/scpsl/enums.js";
import type { GeneratorHost } from "../../../games/scpsl/generators/host.js";
import type { Generator } from "../../../games/scpsl/generators/model.js";
import type { Room } from "../../../games/scpsl/rooms/model.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import { Countdown } from "../countdown.js";
import { FacilityMap } from "../map/facility-map.js";
import { GENERATOR_ROOMS } from "../map/layout.js";
import { ownRoom, samplePlaced } from "../map/samples.js";

const ACTIVATION_SECONDS = 125;

class SimGenerator implements Generator {
  readonly kind = "Generator";
  readonly rotation = Quaternion.none;
  isOpen = false;
  isUnlocked = false;
  activating = false;
  engaged = false;
  totalActivationTime = ACTIVATION_SECONDS;
  requiredPermissions: readonly Enum<"DoorPermissionFlags">[] = ["ArmoryLevelTwo"];
  private readonly countdown: Countdown;

  constructor(
    private readonly world: World,
    readonly label: string,
    public position: Vector3,
  ) {
    this.countdown = new Countdown(world, ACTIVATION_SECONDS * 1000, () => this.engage(), { background: false });
  }

  get room(): Room | null {
    return this.world.host.roomAt(this.position);
  }

  get remainingTime(): number {
    return Math.ceil(this.countdown.seconds);
  }

  set remainingTime(seconds: number) {
    if (this.activating) this.countdown.run(seconds * 1000);
    else this.countdown.pause(seconds * 1000);
  }

  /** Starts its time afresh. */
  rewind(): void {
    this.remainingTime = this.engaged ? 0 : this.totalActivationTime;
  }

  engage(): void {
    const { world } = this;
    if (this.engaged) return;
    const isAllowed = world.emit("GeneratorActivating", { generator: this });
    if (this.engaged) return;
    this.engaged = isAllowed;
    this.activating = false;
    this.rewind();
    if (!isAllowed) return;
    world.record("generator", { target: this.label, state: "engaged" });
    world.emit("GeneratorActivated", { generator: this });
  }
}

export class Generators {
  all: readonly SimGenerator[] = [];

  constructor(world: World) {
    const map = world.part(FacilityMap);
    world.on("newMap", () => {
      this.all = GENERATOR_ROOMS.map(
        (name) => new SimGenerator(world, `${name} generator`, map.room(name).position.plus({ x: -5, y: 0, z: 0 })),
      );
    });
    world.onSet<SimGenerator, "engaged">("Generator", "engaged", (generator, engaged, assign) => {
      if (engaged) return generator.engage();
      if (!generator.engaged) return;
      assign();
      generator.rewind();
    });
    world.onSet<SimGenerator, "activating">("Generator", "activating", (generator, activating, assign) => {
      if (generator.engaged || activating === generator.activating) return;
      assign();
      generator.remainingTime = activating ? generator.remainingTime : generator.totalActivationTime;
    });
    world.onSet<SimGenerator, "totalActivationTime">("Generator", "totalActivationTime", (generator, total, assign) => {
      const elapsed = Math.ceil(generator.totalActivationTime) - generator.remainingTime;
      assign();
      if (!generator.engaged) generator.remainingTime = total - elapsed;
    });
  }
}

export function generatorHost(world: World): GeneratorHost {
  const generators = world.part(Generators);
  samplePlaced(world, "Generator", () => world.host.generators(), ownRoom);

  return { generators: () => generators.all };
}
