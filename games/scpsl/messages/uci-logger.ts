import { memberMethod, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { classTable } from "../uci/tables.js";

const message = param.text("text");

function logger(color: string): Member<unknown> {
  return memberMethod({
    summary: `Writes a ${color.toLowerCase()} line in the server console.`,
    params: [message],
    needs: ["print"],
    run: (_, { host }, text) => host.print(text, color),
  });
}

const loggerMembers: Members<unknown> = {
  Info: logger("White"),
  Warn: logger("Yellow"),
  Error: logger("Red"),
  Debug: memberMethod({
    summary: "Writes a gray line in the server console, unless `isPrinted` is false.",
    params: [message, param.bool("isPrinted", { default: true })],
    needs: ["print"],
    run(_, { host }, text, isPrinted) {
      if (isPrinted) host.print(text, "Gray");
    },
  }),
  Raw: memberMethod({
    summary: "Writes a line of any colour in the server console.",
    params: [message, param.member("color", "ConsoleColor")],
    needs: ["print"],
    run: (_, { host }, text, color) => host.print(text, color),
  }),
};

export const loggerClass: Declarations = {
  group: "UCI announcer and logger",
  members: [classTable("Logger Log", loggerMembers)],
};
