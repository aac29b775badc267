// What the real UCI plugin does otherwise than serc. All of it was read in its source, so none of it is an error.
import type { Entry } from "./diagnostic.js";
import { defineFinding, type FindingEntry } from "./finding.js";

function difference(code: string, example: Entry["example"], does: string, instead: string): FindingEntry {
  const facts = { plugin: "UCI", refuses: false, released: "likely", next: "likely", evidence: "read" } as const;
  return defineFinding(code, example, { ...facts, does, instead });
}

export const uciKeyCase = difference(
  "uci-key-case",
  { "aid.yml": "Id: 1\nName: Aid\nActions:\n  - Log hi" },
  "keys in PascalCase are ignored",
  "Write them in snake_case: id, name, actions, arguments, and item for Type.",
);

export const uciTabs = difference(
  "uci-tabs",
  { "coin.yml": "id: 1\nname: Coin\nitem: Coin\narguments:\n\tOnFlippedCoin: Log hi" },
  "YAML cannot be indented with tabs",
  "Use spaces.",
);

export const uciHandlerList = difference(
  "uci-handler-list",
  { "coin.yml": "id: 1\nname: Coin\nitem: Coin\narguments:\n  OnFlippedCoin: [Log hi]" },
  "a handler is one text, not a list",
  "Put its lines below a '|'.",
);

export const uciGuideOnly = difference(
  "uci-guide-only",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - Broadcast {Player.UserId} 5 Hello" },
  "some commands, members and events of UCI's guides do not exist, such as Broadcast and AddItem",
  "Write the form that the message names.",
);

export const uciQuotes = difference(
  "uci-quotes",
  { "aid.yml": 'id: 1\nname: Aid\nactions:\n  - Log "hi"' },
  "quotes stay in a command's text, an assigned value or an action's name",
  "Leave them out.",
);

export const uciCodeInText = difference(
  "uci-code-in-text",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - Log a = b" },
  "a command whose text holds = or :: is taken for an assignment or a call",
  "Put the text in a call, such as Player::SendHint(…).",
);

export const uciBracedTarget = difference(
  "uci-braced-target",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - '{Player}::Heal(5)'" },
  "a target in braces cannot be called, and only takes text and numbers",
  "Leave the braces off the target.",
);

export const uciLoneCondition = difference(
  "uci-lone-condition",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - if {Player.IsAlive} then Log hi" },
  "a lone False counts as true",
  "Add '== true'.",
);

export const uciWordComparison = difference(
  "uci-word-comparison",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - if {Player.Nickname} equals ada then Log hi" },
  "'is' and 'equals' are always false",
  "Write ==, which ignores case.",
);

export const uciCalculation = difference(
  "uci-calculation",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - Player.Health = {Player.Health} + 5" },
  "a value cannot be a calculation",
  "Work it out in steps with += and the like.",
);

export const uciKeyLookup = difference(
  "uci-key-lookup",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - Log {Player.Ammo[Ammo9x19]}" },
  "there is no lookup by key",
  "Call a method instead, such as Player::GetAmmo.",
);

export const uciNull = difference(
  "uci-null",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - Player::Damage(5, null)" },
  "null is plain text",
  "Leave optional arguments out.",
);

export const uciMissingItem = difference(
  "uci-missing-item",
  { "coin.yml": "id: 1\nname: Coin\nitem: Coin\narguments:\n  OnHurt: Log {Item.Type}" },
  "an event without an item of its own supplies no Item",
  "Write Player.CurrentItem.",
);

export const uciVariable = difference(
  "uci-variable",
  { "coin.yml": "id: 1\nname: Coin\nitem: Coin\narguments:\n  OnFlippedCoin: let x = 1" },
  "only an item's handler can have variables, only with 'var', and not for a call's result",
  "Write 'var' in the handler. The variable is then shared by everyone who uses the item.",
);

export const uciAfter = difference(
  "uci-after",
  { "aid.yml": "id: 1\nname: Aid\nactions:\n  - after 1s Log later" },
  "an 'after' without 'then' is dropped",
  "Write: after 1s then …",
);
