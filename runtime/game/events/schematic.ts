import { cancellable, group, notice, type GameEvent } from "./event.js";

export const schematicEvents: readonly GameEvent[] = [
  ...group("Schematic", [
    notice("ButtonInteracted", "button:ref:Pickup pickup:ref:Pickup player schematic:ref:MERSchematic"),
    notice("SchematicDestroyed", "schematic:ref:MERSchematic name:text"),
    notice("SchematicSpawned", "schematic:ref:MERSchematic name:text"),
    cancellable("SchematicSpawning", "data:ref:SchematicObjectDataList name:text"),
  ]),
];
