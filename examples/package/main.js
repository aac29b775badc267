// Uses a package of scripts in all three languages. To try it, in a project that has serc installed:
//   npx serc build scripts --package server-scripts -o server-scripts
//   npm install --install-links ./server-scripts
//   node main.js
import { createSim } from "serc/sim";
import scripts from "server-scripts";
import greeting from "server-scripts/greeting";

const sim = createSim({ seed: 1 });
sim.load(scripts);

const ada = sim.join("ada", { role: "ClassD", health: 50 });
sim.start("First Aid", { player: ada });
sim.start("quiz:winner", { player: ada });

sim.unload(greeting);
sim.join("bo");

for (const { kind, source, text } of sim.trace) {
  if (text !== undefined) console.log(`${source} ${kind}: ${text}`);
}
