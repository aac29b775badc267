// What a file's name says of it.

export const SETTINGS_FILE = "serc.yml";

export const isScenario = (name: string): boolean => /\.scenario\.ya?ml$/i.test(name);
export const isScript = (name: string): boolean =>
  /\.(ser|txt|ya?ml)$/i.test(name) && !isScenario(name) && name.split(/[/\\]/).at(-1) !== SETTINGS_FILE;

/** `#` marks what SER's users have switched off. */
export const isPassedOver = (name: string): boolean =>
  name.startsWith("#") || name.startsWith(".") || name === "node_modules";
