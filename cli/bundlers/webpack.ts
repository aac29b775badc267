import { plugin } from "./plugin.js";

const serc: typeof plugin.webpack = plugin.webpack;
export default serc;
