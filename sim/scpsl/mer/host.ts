import type { MerHost } from "../../../games/scpsl/mer/host.js";
import type { MerAnimator } from "../../../games/scpsl/mer/model.js";
import type { PickupHost } from "../../../games/scpsl/pickups/host.js";
import type { World } from "../../world/world.js";
import { Pickups } from "../pickups/pickups.js";
import { MerFiles } from "./files.js";
import { ToyPrimitives } from "./loose-primitives.js";
import { Maps } from "./maps.js";
import { OptimizerCommands } from "./optimizer-commands.js";
import { SchematicPickups } from "./pickups.js";
import { Schematics, type SimSchematic } from "./schematics.js";

/** Its `pickUp` replaces that of the pickups, so that taking a schematic's button presses it instead. */
export function merHost(world: World): MerHost & Pick<PickupHost, "pickUp"> {
  const files = world.part(MerFiles);
  const schematics = world.part(Schematics);
  const maps = world.part(Maps);
  world.part(ToyPrimitives);
  world.part(OptimizerCommands);
  world.samples.set("MERSchematic", (_, wanted) => schematics.sample(wanted));
  world.samples.set("SchematicObjectDataList", (_, wanted) => schematics.sample(wanted).data);

  function animate(animator: MerAnimator, changes: Partial<MerAnimator>, fields: object): void {
    Object.assign(animator, changes);
    world.record("animation", { schematic: animator.schematicName, animator: animator.name, ...fields });
  }

  return {
    availableMaps: () => files.mapNames(),
    // ProjectMER takes every name with a hyphen for a side file, such as Tower-Rigidbodies.json.
    availableSchematics: () => files.schematicNames().filter((name) => !name.includes("-")),
    loadedMaps: () => [...maps.loaded.values()],
    loadedMap: (name) => maps.get(name),
    readMap: (name) => files.map(name),
    loadMap: (name) => maps.load(name),
    unloadMap: (name) => maps.unload(name),
    saveMap: (name) => maps.save(name),
    mergeMaps: (name, inputs) => maps.merge(name, inputs),

    findMapObject: (mapName, id, type) => maps.find(mapName, id, type),
    createMapObject: (object) => maps.create(object),
    deleteMapObject: (definition) => maps.delete(definition),
    moveMapObject: (definition, mapName, id) => maps.move(definition, mapName, id),
    refreshMapObject: (definition) => maps.refreshByHand(definition),

    spawnSchematic(name, placement) {
      const schematic = schematics.prepare(name, placement);
      return schematics.spawn(schematic) ? schematic : null;
    },
    destroySchematic: (schematic) => schematics.destroy(schematic as SimSchematic),
    showSchematic: (player, schematic, isShown) => schematics.show(player, schematic, isShown),
    playAnimation: (animator, state) => animate(animator, { state, isPlaying: true }, { action: "play", state }),
    stopAnimation: (animator) => animate(animator, { isPlaying: false }, { action: "stop" }),
    setAnimationParameter(animator, parameter, value) {
      const others = animator.trueParameters.filter((name) => name !== parameter);
      animate(
        animator,
        { trueParameters: value ? [...others, parameter] : others },
        { action: "set", parameter, value },
      );
    },
    pickUp(player, pickup) {
      const wasButton = world.part(SchematicPickups).press(player, pickup);
      if (wasButton) return false;
      return world.part(Pickups).pickUp(player, pickup);
    },
  };
}
