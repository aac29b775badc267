// A game of one's own that runs a script in real time:
//   node --import serc/register examples/host/main.js
import { createPlayer, createRuntime } from "serc/runtime";
import launch from "./launch.ser";

const players = [createPlayer("ada"), createPlayer("bo")];

// Only what the script uses. Leave one out, and `load` says which method needs it.
const runtime = createRuntime({
  host: {
    players: () => players,
    broadcast: (to, ms, text) => console.log(`[to ${to.length} players] ${text}`),
    print(text) {
      console.log(text);
      stop();
    },
  },
});

runtime.load(launch);
const stop = runtime.runInRealTime();
runtime.command("launch");
