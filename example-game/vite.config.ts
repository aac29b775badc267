import serc from "serc/vite";
import { coinRush } from "./game.js";

export default { plugins: [serc({ game: coinRush })] };
