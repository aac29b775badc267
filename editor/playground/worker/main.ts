// Everything that compiles or runs scripts happens here, away from the page.
import { expose } from "comlink";
import { asScenario, play } from "./acting.js";
import { completions, hover, problems } from "./editing.js";
import { clusterPlan, explore, javascript, test } from "./tools.js";

const jobs = { problems, completions, hover, play, asScenario, test, explore, javascript, clusterPlan };
export type Jobs = typeof jobs;

expose(jobs);
