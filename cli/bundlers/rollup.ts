import { plugin } from "./plugin.js";

const serc: typeof plugin.rollup = plugin.rollup;
export default serc;
