/** YAML as the data folder reads it with `asText`. */
export type Yaml = string | null | Yaml[] | YamlMap;
export type YamlMap = Map<string, Yaml>;

const PLAIN = /^(?!null$)-?[\w(]([\w .,()+-]*[\w)])?$/i;
/** JSON leaves these as they are, and YAML readers refuse or change them. */
const UNPRINTABLE = /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g;

function scalar(text: string): string {
  if (PLAIN.test(text)) return text;
  return JSON.stringify(text).replace(UNPRINTABLE, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The rest of the line after a key or dash, and the lines below it. */
function afterSign(value: Yaml, indent: string): string {
  if (value === null) return "\n";
  if (typeof value === "string") return ` ${scalar(value)}\n`;
  const lines = writeYaml(value, `${indent}  `);
  return lines !== "" ? `\n${lines}` : Array.isArray(value) ? " []\n" : " {}\n";
}

export function writeYaml(value: Yaml[] | YamlMap, indent = ""): string {
  const lines = Array.isArray(value)
    ? value.map((item) => `${indent}-${afterSign(item, indent)}`)
    : [...value].map(([key, item]) => `${indent}${scalar(key)}:${afterSign(item, indent)}`);
  return lines.join("");
}
