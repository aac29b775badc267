import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const schematicEvents: readonly GameEvent[] = [
  ...group("Schematic", [
    notice("ButtonInteracted", "button:ref:Pickup pickup:ref:Pickup player schematic:ref:MERSchematic", "A player used a pickup that serves as a schematic's button."),
    notice("SchematicDestroyed", "schematic:ref:MERSchematic name:text", "A ProjectMER schematic was removed from the map."),
    notice("SchematicSpawned", "schematic:ref:MERSchematic name:text", "A ProjectMER schematic appeared on the map."),
    cancellable("SchematicSpawning", "data:ref:SchematicObjectDataList name:text", "A ProjectMER schematic is about to appear on the map."),
  ].map((event) => event.with({ flag: "OnPMER" }))),
];
