import { openDataFolder } from "../../../sim/node/data-folder.js";
import { Clients } from "../../../sim/scpsl/mer/clients.js";
import { stage } from "../../support/play.js";
import { folderWith } from "../outside/support.js";

const point = ([x, y, z]) => ({ x, y, z });

/** A block under the root, unless `ParentId` says otherwise. */
export function block(Name, BlockType, at, more) {
  return { Name, ParentId: 0, BlockType, Position: point(at), Scale: point([1, 1, 1]), ...more };
}

export function cube(name, at, { size = 1, flags = 3, ...more } = {}) {
  const Properties = { PrimitiveType: 3, Color: "FF0000FF", PrimitiveFlags: flags };
  return block(name, 1, at, { Scale: point([size, size, size]), Properties, ...more });
}

/** Ids count from 1. */
export function schematic(...blocks) {
  return JSON.stringify({ RootObjectId: 0, Blocks: blocks.map((each, index) => ({ ObjectId: index + 1, ...each })) });
}

/** Two clusters, of three and of one, and a cube too big for any. All but the lamp are solid. */
export const TOWER = schematic(
  cube("Step", [0, 0, 0]),
  cube("Step", [0, 1, 0]),
  cube("Step", [0, 2, 0]),
  cube("Lamp", [0, 0, 20], { flags: 2 }),
  cube("Base", [0, -10, 0], { size: 4 }),
);

export const FILES = { "Schematics/Tower/Tower.json": TOWER };

export const INSTANT = { number_of_primitive_per_spawn: 0 };

/** A game with these files in its data folder. ada stands at (0, 300, 0), and bo 200 m from her. */
export function withData(files = FILES, scripts = {}, options = { clustering: INSTANT }) {
  const folder = folderWith(files);
  const game = stage(scripts, { data: openDataFolder(folder), ...options });
  game.run("TPPosition @ada 0 300 0\nTPPosition @bo 200 300 0");
  return Object.assign(game, { folder });
}

/** The primitives that a player's client has. */
export function seenBy({ sim }, player) {
  return [...sim.world.part(Clients).of(player)].map((id) => sim.runtime.primitives.describe(id));
}

export function isSolid({ sim }, ...at) {
  return sim.runtime.primitives.collidersAt(point(at)).length > 0;
}

/** The three axes of a vector, as they print. */
export function axes(game, vector) {
  return ["x", "y", "z"].map((axis) => game.show(`${vector} -> ${axis}`)).join(" ");
}

/** A script for each of ProjectMER's events that is named, with this body. */
export function handlers(bodies) {
  return Object.fromEntries(
    Object.entries(bodies).map(([event, body]) => [`on${event}.ser`, `!-- OnPMER ${event}\n${body}`]),
  );
}
