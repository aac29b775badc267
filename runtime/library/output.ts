import { arg, defineMethod, type Declarations } from "../declare/index.js";

// prettier-ignore
export const CONSOLE_COLOR = {
  name: "ConsoleColor",
  members: [
    "Black", "DarkBlue", "DarkGreen", "DarkCyan", "DarkRed", "DarkMagenta", "DarkYellow", "Gray", "DarkGray", "Blue",
    "Green", "Cyan", "Red", "Magenta", "Yellow", "White",
  ],
} as const;

export const output: Declarations = {
  group: "Messages",
  enums: { ConsoleColor: CONSOLE_COLOR.members },
  methods: [
    defineMethod({
      name: "Print",
      summary: "Writes a line in the server console.",
      params: [arg.text("text"), arg.enumMember("color", CONSOLE_COLOR, { default: "Green" })],
      needs: ["print"],
      run: ({ host }, text, color) => host.print(text, color),
    }),
    defineMethod({
      name: "Reply",
      summary: "Answers whoever started the script.",
      params: [arg.text("message")],
      needs: ["reply"],
      run: ({ host, scheduler }, text) => host.reply(scheduler.run.origin.sender, text, false),
    }),
    defineMethod({
      name: "Error",
      summary: "Answers whoever started the script, styled as an error. The script goes on.",
      params: [arg.text("error")],
      needs: ["reply"],
      run: ({ host, scheduler }, text) => host.reply(scheduler.run.origin.sender, text, true),
    }),
  ],
};
