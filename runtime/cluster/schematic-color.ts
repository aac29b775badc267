import { Color } from "../values/value.js";

// prettier-ignore
const NAMED = new Map(Object.entries({
  red: "FF0000", cyan: "00FFFF", blue: "0000FF", darkblue: "0000A0", lightblue: "ADD8E6", purple: "800080",
  yellow: "FFFF00", lime: "00FF00", fuchsia: "FF00FF", white: "FFFFFF", silver: "C0C0C0", grey: "808080",
  black: "000000", orange: "FFA500", brown: "A52A2A", maroon: "800000", green: "008000", olive: "808000",
  navy: "000080", teal: "008080", aqua: "00FFFF", magenta: "FF00FF",
}));

/** What the game shows for a colour that it cannot read. */
const OVERBRIGHT_MAGENTA = new Color(3, 0, 3, 3);

/** `r:g:b:a` with channels out of 255, eight bare hexadecimal digits, a `#` form or a name. */
export function readSchematicColor(text: string): Color {
  const parts = text.split(":").map((part) => (part.trim() === "" ? NaN : Number(part.replace(",", "."))));
  if (parts.length >= 4) {
    const [r, g, b] = parts.map((channel) => (Number.isNaN(channel) ? -1 : channel / 255));
    return new Color(r, g, b, Number.isNaN(parts[3]) ? 1 : parts[3]);
  }
  const named = NAMED.get(text.toLowerCase());
  if (named) return Color.fromHex(named);
  if (/^#[0-9a-f]{3,4}$/i.test(text)) return Color.fromHex(text.replace(/\w/g, "$&$&"));
  return /^(#[0-9a-f]{6}|#?[0-9a-f]{8})$/i.test(text) ? Color.fromHex(text) : OVERBRIGHT_MAGENTA;
}
