import type { FacilityHost } from "../../../games/scpsl/unsorted/host/facility.js";
import type { World } from "../world.js";
import { audioHost } from "./audio.js";
import { Cassie } from "./cassie.js";
import { LczDecontamination } from "./decontamination.js";
import { doorHost } from "./doors.js";
import { Generators } from "./generators.js";
import { SimIntercom } from "./intercom.js";
import { lightHost } from "./lights.js";
import { FacilityMap } from "./map.js";
import { registerSamples } from "./samples.js";
import { Teslas } from "./teslas.js";
import { Toys } from "./toys.js";
import { AlphaWarhead } from "./warhead.js";
import type { SimWave } from "./wave.js";
import { Waves } from "./waves.js";

export function facilityHost(world: World): FacilityHost {
  const map = world.part(FacilityMap);
  const generators = world.part(Generators);
  const teslas = world.part(Teslas);
  const warhead = world.part(AlphaWarhead);
  const decontamination = world.part(LczDecontamination);
  const waves = world.part(Waves);
  const cassie = world.part(Cassie);
  const intercom = world.part(SimIntercom);
  const toys = world.part(Toys);
  registerSamples(world);

  return {
    ...doorHost(world),
    ...lightHost(world),
    ...audioHost(world),

    mapSeed: () => world.options.seed ?? 1,
    rooms: () => map.rooms,
    doors: () => map.doors,
    elevators: () => map.elevators,
    generators: () => generators.all,
    teslas: () => teslas.all,
    spawnPoint: (role) => map.spawnPoint(role),
    roomAt: (position) => map.roomAt(position),
    pocketExits: () => map.pocketExits(),

    warhead: () => warhead,
    startWarhead: () => warhead.start(),
    stopWarhead: () => warhead.stop(),
    detonateWarhead: () => warhead.detonate(),
    shakeScreens: () => world.record("shake"),
    decontamination: () => decontamination,

    wave: (name) => waves.named(name),
    spawnWave: (wave: SimWave, withAnimation) => (withAnimation ? waves.dispatch(wave) : waves.spawn(wave)),
    playWaveEffect: (wave: SimWave) => waves.playEffect(wave),

    teslaRules: () => teslas.rules,
    addTeslaRule: (rule) => teslas.addRule(rule),
    removeTeslaRules: (id) => teslas.removeRules(id),

    announce: (announcement) => cassie.announce(announcement),
    clearAnnouncements: () => cassie.clear(),
    isAnnouncing: () => cassie.isSpeaking,
    intercom: () => intercom,

    createToy: (kind, settings) => toys.create(kind, settings),
    destroyToy: (toy) => toys.destroy(toy),
  };
}
