import { plugin } from "./plugin.js";

const serc: typeof plugin.vite = plugin.vite;
export default serc;
