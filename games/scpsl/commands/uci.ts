import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as param from "../uci/params.js";

export const consoleCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:Cmd",
      summary: "Runs a command as the server console.",
      params: [param.text("command")],
      needs: ["runCommand"],
      run: ({ host }, line) => host.runCommand(line, undefined),
    }),
  ],
};
