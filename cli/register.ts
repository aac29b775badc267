// `node --import serc/register` lets a program import a script directly.
import { register } from "node:module";

register("./register-hooks.js", import.meta.url);
