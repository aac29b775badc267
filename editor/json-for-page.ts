/** JSON in which no text can end the script element that holds it. */
export function jsonForPage(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}
