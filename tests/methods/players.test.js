import { gather } from "../support/gather.js";

gather("methods/players");
