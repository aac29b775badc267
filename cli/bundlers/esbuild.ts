import { plugin } from "./plugin.js";

const serc: typeof plugin.esbuild = plugin.esbuild;
export default serc;
