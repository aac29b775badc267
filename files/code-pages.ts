// Text from before Unicode. A wrong guess would change the user's words, so only a sure one is taken.
import { analyse } from "chardet";

/** The detector's names, each with the Windows code page that reads it. */
const CODE_PAGES: Partial<Record<string, string>> = {
  "windows-1250": "windows-1250",
  "ISO-8859-2": "windows-1250",
  "windows-1251": "windows-1251",
  "windows-1252": "windows-1252",
  "ISO-8859-1": "windows-1252",
  "windows-1254": "windows-1254",
  "ISO-8859-9": "windows-1254",
  GB18030: "GBK",
};

const FEWEST_TELLING_BYTES = 8;
const LEAST_CONFIDENCE = 20;
/** How many times as confident it must be as of any other reading. */
const LEAD = 1.5;

/** A script is mostly English words, which would drown its author's language. */
function tellingPart(bytes: Uint8Array): Uint8Array {
  const signs = Array.from(bytes.subarray(0, 1 << 18), (byte) => String.fromCharCode(byte)).join("");
  const phrases = signs.split(/["\n#{}<>]/).filter((phrase) => /[\x80-\xff]/.test(phrase));
  return Uint8Array.from(` ${phrases.join(" ")} `, (sign) => sign.charCodeAt(0));
}

/** Korean reads as valid GBK, but its letters start with a byte up to C8, and a third of Chinese ones with a higher. */
function mayBeKorean(bytes: Uint8Array): boolean {
  const starts = bytes.filter((byte) => byte >= 0x80).filter((_, index) => index % 2 === 0);
  return starts.filter((byte) => byte > 0xc8).length < starts.length / 10;
}

/** In one go, some versions of Node read Windows 1252 as Latin-1, and lose its € and its curly quotes. */
export function decodeWith(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
  return decoder.encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const countIn = (text: string, pattern: RegExp): number => text.match(pattern)?.join("").length ?? 0;

/** UTF-8 with a few wrong bytes, which any code page would garble. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(tellingPart(bytes));
  return countIn(text, /[\x80-\ufffc]/g) > countIn(text, /\ufffd/g);
}

/** English words make the detector sure of a Latin page, even where the other bytes give no words in it. */
function looksLatin(text: string): boolean {
  const odd = countIn(text, /\P{ASCII}{4,}|[\x80-\x9f\xadƒ‚†‡ˆ‰¤¦¨¬¯±¶¸¹¼½¾÷×]/gu);
  return odd < countIn(text, /\P{ASCII}/gu) / 3;
}

export function surelyCodePage(bytes: Uint8Array): string | undefined {
  if (isDamagedUtf8(bytes)) return undefined;
  const telling = tellingPart(bytes);
  if (telling.filter((byte) => byte >= 0x80).length < FEWEST_TELLING_BYTES) return undefined;
  const [best, ...others] = analyse(telling);
  const codePage = best && CODE_PAGES[best.name];
  if (!codePage || best.confidence < LEAST_CONFIDENCE) return undefined;
  if (codePage === "GBK" && mayBeKorean(telling)) return undefined;
  const read = (page: string): string => decodeWith(new TextDecoder(page), telling);
  if (/125[024]/.test(codePage) && !looksLatin(read(codePage))) return undefined;
  const rival = others.find(({ name }) => !CODE_PAGES[name] || read(CODE_PAGES[name]) !== read(codePage));
  return best.confidence >= (rival?.confidence ?? 0) * LEAD ? codePage : undefined;
}
