import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

const PLACES = [process.env.CHROMIUM, "/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome"];

export function startChromium(args = []) {
  const executablePath = PLACES.find((path) => path && existsSync(path));
  if (!executablePath) throw new Error("These tests need Chromium. Install it, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args });
}

/** The text of an element, once it matches. */
export async function eventually(locator, pattern, timeout = 30_000) {
  await locator.filter({ hasText: pattern }).first().waitFor({ timeout });
  return locator.filter({ hasText: pattern }).first().innerText();
}
