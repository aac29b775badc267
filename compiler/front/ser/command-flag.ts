import type { Token } from "../../../grammar/tokens.js";
import type { CommandConsole, CommandTrigger } from "../../../runtime/engine/module.js";
import { readDuration } from "../../../runtime/values/words.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { badFlag, unknownFlag } from "../../diagnostics/syntax.js";
import type { Input } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import type { Header, Option } from "./flags.js";

const CONSOLES: readonly CommandConsole[] = ["Player", "RemoteAdmin", "Server"];

export function lowerCommand(name: Token, options: readonly Option[], { reporter }: Lowering): Header {
  if (!/^\S+$/.test(name.text))
    reporter.report(badFlag, name, "A command's name is one word.", "Leave the spaces out.");
  const trigger: CommandTrigger = {
    kind: "command",
    name: name.text,
    availableFor: ["RemoteAdmin", "Server"],
    arguments: [],
  };
  options.forEach((option) => {
    const value = option.name === "requireSender" ? undefined : readSetting(option, reporter);
    if (value !== undefined) Object.assign(trigger, { [option.name]: value });
  });
  const isOpenToServer = trigger.availableFor.includes("Server");
  const promise = options.find((option) => option.name === "requireSender");
  if (promise?.values.length)
    reporter.report(badFlag, promise.values[0], "'requireSender' takes no value.", "Leave it out.");
  if (promise && isOpenToServer) {
    const problem = "This command requires a sender, but it is available in the server console, which has none.";
    reporter.report(
      badFlag,
      promise.span,
      problem,
      "Add the line '-- availableFor Player RemoteAdmin', without Server.",
    );
  }
  const inputs: Input[] = [
    {
      name: "@sender",
      type: "player",
      optional: isOpenToServer,
      absentWhen: "the command comes from the server console",
    },
    { name: "*command", type: "ref:CustomCommand", optional: false, isCertain: true },
    ...trigger.arguments.map((each): Input => ({
      name: each.replace("?", ""),
      type: "literal",
      optional: each.endsWith("?"),
      isCertain: !each.endsWith("?"),
      absentWhen: "the sender leaves it out",
    })),
  ];
  return { trigger, inputs, takesAnyInput: false, guards: [] };
}

function readSetting({ name, span, values }: Option, reporter: Reporter): unknown {
  const words = values.map(({ text }) => text);
  const refuse = (needed: string): undefined =>
    void reporter.report(badFlag, values[0] ?? span, `'${name}' needs ${needed}.`, "See 'serc docs CustomCommand'.");
  if (/cooldown$/i.test(name))
    return (words.length === 1 ? readDuration(words[0]) : undefined) ?? refuse("one duration, such as 30s");
  if (/maxUses$/i.test(name))
    return /^\d{1,9}$/.test(words.join(" ")) ? Number(words[0]) : refuse("one whole number, such as 3");
  if (words.length === 0) return refuse("a value");
  if (name === "arguments") return readArguments(values, reporter);
  if (name !== "availableFor") return name.startsWith("needed") ? words : words.join(" ").replaceAll("<br>", "\n");
  return values.flatMap((value) => {
    const console = CONSOLES.find((each) => each.toLowerCase() === value.text.toLowerCase());
    if (!console) reporter.report(unknownFlag, value, "console", value.text, CONSOLES);
    return console ?? [];
  });
}

function readArguments(values: readonly Token[], reporter: Reporter): string[] {
  const names = new Set<string>();
  return values.map((value, index) => {
    const variable = `$${value.text.charAt(0).toLowerCase()}${value.text.slice(1)}`;
    const name = variable.replace("?", "");
    if (!/^[a-z]+\??$/i.test(value.text) && !/^\p{L}[\p{L}\p{M}]*\??$/u.test(value.text)) {
      reporter.report(
        badFlag,
        value,
        `'${value.text}' cannot name an argument.`,
        "Use letters only, with no prefix, and ? after an optional one.",
      );
    } else if (names.has(name))
      reporter.report(badFlag, value, `There already is an argument called ${name}.`, "Rename one of them.");
    else if (values[index - 1]?.text.endsWith("?") && !value.text.endsWith("?")) {
      reporter.report(
        badFlag,
        value,
        "A required argument cannot follow an optional one.",
        "Put the optional ones last.",
      );
    }
    names.add(name);
    return variable;
  });
}
