// Draws the games' markup. Only styles come out of it, so no text can add an element or a request.
import { withoutTags } from "../../../sim/trace.js";
import { element } from "./dom.js";

type Style = Partial<Pick<CSSStyleDeclaration, "color" | "fontSize" | "fontWeight" | "fontStyle" | "textDecoration">>;

const STYLES: Partial<Record<string, Style>> = {
  b: { fontWeight: "700" },
  i: { fontStyle: "italic" },
  u: { textDecoration: "underline" },
  s: { textDecoration: "line-through" },
};

/** The size of a broadcast without a tag, in the game's points. */
const USUAL_SIZE = 40;

function styled(text: string, styles: readonly Style[]): HTMLElement {
  const span = element("span", {}, text);
  Object.assign(span.style, ...styles);
  return span;
}

function styleOfTag(name: string, value: string): Style {
  if (name === "color") return /^(#[0-9a-f]{3,8}|[a-z]+)$/i.test(value) ? { color: value } : {};
  if (name !== "size") return STYLES[name] ?? {};
  const amount = parseFloat(value);
  const scale = value.endsWith("%")
    ? amount / 100
    : /^[+-]/.test(value)
      ? 1 + amount / USUAL_SIZE
      : amount / USUAL_SIZE;
  return scale > 0 ? { fontSize: `${Math.min(2.5, Math.max(0.5, scale))}em` } : {};
}

export function richText(text: string): HTMLElement[] {
  const open: [name: string, style: Style][] = [];
  return text.split(/(<\/?(?:[bius]|color|size)(?:=[^<>]{0,40})?>)/i).flatMap((part, index) => {
    if (index % 2 === 0)
      return styled(
        withoutTags(part),
        open.map(([, style]) => style),
      );
    const [tag, value = ""] = part.slice(1, -1).toLowerCase().replace(/["']/g, "").split("=");
    const closed = open.findLastIndex(([name]) => `/${name}` === tag);
    if (closed >= 0) open.splice(closed, 1);
    else if (!tag.startsWith("/")) open.push([tag, styleOfTag(tag, value)]);
    return [];
  });
}

const MINECRAFT_COLOURS = "000 00a 0a0 0aa a00 a0a fa0 aaa 555 55f 5f5 5ff f55 f5f ff5 fff".split(" ");
const MINECRAFT_STYLES: Partial<Record<string, Style>> = { l: STYLES.b, o: STYLES.i, n: STYLES.u, m: STYLES.s };

export function minecraftText(text: string): HTMLElement[] {
  let styles: Style[] = [];
  return text.split(/[&§](#[0-9a-f]{6}|[0-9a-fk-or])/i).flatMap((part, index) => {
    if (index % 2 === 0) return styled(part, styles);
    const code = part.toLowerCase();
    const colour = code.startsWith("#") ? code.slice(1) : MINECRAFT_COLOURS[parseInt(code, 16)];
    // A colour ends the styles before it, as in the game.
    styles = colour ? [{ color: `#${colour}` }] : code === "r" ? [] : [...styles, MINECRAFT_STYLES[code] ?? {}];
    return [];
  });
}
