import { arg, defineMembers, defineMethod, property, type Declarations } from "../declare/index.js";
import { ScriptError } from "../errors.js";
import { checkTextLength } from "../values/value.js";

function joinChecked(parts: readonly string[], separator: string): string {
  checkTextLength(parts.reduce((length, part) => length + part.length + separator.length, -separator.length));
  return parts.join(separator);
}

function replace(text: string, old: string, replacement: string): string {
  if (old === "") throw new ScriptError("The text to replace cannot be empty.");
  let result = "";
  let from = 0;
  for (let at = text.indexOf(old); at >= 0; at = text.indexOf(old, from)) {
    result += text.slice(from, at) + replacement;
    from = at + old.length;
    checkTextLength(result.length);
  }
  result += text.slice(from);
  checkTextLength(result.length);
  return result;
}

export const texts: Declarations = {
  group: "Text",
  renamed: {
    ContainsText: "Text.Contains",
    PadText: "Text.Pad",
    ReplaceText: "Text.Replace",
    SubText: "Text.Slice",
    TrimText: "Text.Trim",
  },
  methods: [
    defineMethod({
      name: "Text.Contains",
      summary: "Whether one text occurs in another, in the same case.",
      params: [arg.text("text"), arg.text("part")],
      returns: "bool",
      pure: true,
      run: (_, text, part) => text.includes(part),
    }),
    defineMethod({
      name: "Text.Pad",
      summary: "Fills text on one side until it has a length. Longer text stays as it is.",
      params: [arg.text("text"), arg.options("side", ["left", "right"]), arg.whole("length"), arg.text("character")],
      returns: "text",
      onServer: { refills: true },
      pure: true,
      run(_, text, side, length, character) {
        if (character.length !== 1) throw new ScriptError("Text.Pad needs exactly one character to fill with.");
        if (length < 0) throw new ScriptError("Text.Pad needs a length of 0 or more.");
        checkTextLength(length);
        return side === "left" ? text.padStart(length, character) : text.padEnd(length, character);
      },
    }),
    defineMethod({
      name: "Text.Replace",
      summary: "Text with every occurrence of one part replaced.",
      params: [arg.text("text"), arg.text("old"), arg.text("new")],
      returns: "text",
      onServer: { refills: true },
      pure: true,
      run: (_, text, old, replacement) => replace(text, old, replacement),
    }),
    defineMethod({
      name: "Text.Slice",
      summary: "Text without a number of characters at its start and at its end.",
      params: [
        arg.text("text"),
        arg.whole("fromStart", { min: 0, default: 0 }),
        arg.whole("fromEnd", { min: 0, default: 0 }),
      ],
      returns: "text",
      onServer: { refills: true },
      pure: true,
      run: (_, text, fromStart, fromEnd) => text.slice(fromStart, Math.max(0, text.length - fromEnd)),
    }),
    defineMethod({
      name: "Text.Trim",
      summary: "Text without the spaces at its ends.",
      params: [arg.text("text")],
      returns: "text",
      onServer: { refills: true },
      pure: true,
      run: (_, text) => text.trim(),
    }),
    defineMethod({
      name: "TextLength",
      summary: "The number of characters in a text.",
      portable: "{$text -> length}",
      params: [arg.text("text")],
      returns: "whole",
      pure: true,
      run: (_, text) => text.length,
    }),
    defineMethod({
      name: "JoinText",
      summary: "Texts put together.",
      portable: '"{$first}{$second}"',
      params: [arg.many(arg.text("texts"))],
      returns: "text",
      run: (_, parts) => joinChecked(parts, ""),
    }),
    defineMethod({
      name: "ReplaceTextInVariable",
      summary: "Replaces every occurrence of one part in a variable's text.",
      portable: "$text = Text.Replace $text old new",
      params: [arg.rebound(arg.text("variable")), arg.text("old"), arg.text("new")],
      returns: "text",
      run: (_, text, old, replacement) => replace(text, old, replacement),
    }),
  ],
  members: [
    defineMembers<string>({
      space: "ser",
      owner: "text",
      members: {
        length: property("whole", "The number of characters.", (text) => text.length),
        upper: property("text", "In capitals.", (text) => text.toUpperCase()),
        lower: property("text", "In small letters.", (text) => text.toLowerCase()),
        trim: property("text", "Without the spaces at its ends.", (text) => text.trim()),
        isEmpty: property("bool", "Whether it has no characters.", (text) => text === ""),
      },
    }),
  ],
};
