import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import { showNumber } from "../../../runtime/values/show.js";
import * as param from "./params.js";

export const delay: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:Delay",
      summary: "Pauses nothing, as in the plugin, and warns of that. Use `after`.",
      params: [param.number("seconds")],
      run: ({ scheduler }, length) =>
        scheduler.report(
          "warning",
          `Delay does not pause the actions that follow it. Put 'after ${showNumber(length)}s then' before each one that should wait.`,
        ),
    }),
  ],
};
