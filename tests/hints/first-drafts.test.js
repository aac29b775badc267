import { diagnose } from "../support/play.js";
import { FIRST_DRAFTS } from "./first-drafts.js";

const escaped = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

test.each(FIRST_DRAFTS)("the hint for %j names %s", (script, fix) => {
  const hints = diagnose(script).map(({ hint }) => hint);
  expect(hints.join(" | ")).toMatch(new RegExp(`(?<!\\w)${escaped(fix)}(?!\\w)`));
});
