// How files get into the playground's page.

/** Texts by path. */
export type Files = Readonly<Record<string, string>>;

export const isWorthOpening = (name: string): boolean =>
  /\.(ser|txt|ya?ml|json)$/i.test(name) && !/(^|\/)(package(-lock)?|tsconfig)\.json$/.test(name);

/** They are data in the page, where no text can end their element. */
export function withFiles(page: string, files: Files): string {
  const data = JSON.stringify(files).replaceAll("<", "\\u003c");
  return page.replace(/(<script id="files" type="application\/json">)[^<]*/, (_, opener) => opener + data);
}
