// How files get into the playground's page.

import { jsonForPage } from "../json-for-page.js";

/** Texts by path. */
export type Files = Readonly<Record<string, string>>;

export const isWorthOpening = (name: string): boolean =>
  /\.(ser|txt|ya?ml|json)$/i.test(name) && !/(^|\/)(package(-lock)?|tsconfig)\.json$/.test(name);

export function withFiles(page: string, files: Files): string {
  return page.replace(
    /(<script id="files" type="application\/json">)[^<]*/,
    (_, opener) => opener + jsonForPage(files),
  );
}
