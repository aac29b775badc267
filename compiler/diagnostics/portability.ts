import { warning } from "./diagnostic.js";

/** The sources that these warnings were read from. Nothing was observed on a live server. */
export const UPSTREAM =
  "SER at commit 8979a1f and UncomplicatedCustomItems at commit a4e4788, from reading their source, not from a live server";

export const earlierName = warning("earlier-name", {
  isPortability: true,
  explanation:
    "serc accepts this earlier name or form, but today's plugin does not. 'serc migrate' rewrites most of them.",
  example: "@one = LimitPlayers @all 1",
  word: (earlier: string, today: string, fix?: string) => ({
    problem: `SER 8979a1f does not have ${earlier}.`,
    hint: `Write ${today}.`,
    fix,
  }),
});

export const notPortable = warning("not-portable", {
  isPortability: true,
  explanation: `serc does what the script plainly means, but the real plugin would refuse it or do something else. This describes ${UPSTREAM}.`,
  example: "repeat 3 with $i\n  if $i is 1\n    Print $i\n  else\n    break\n  end\nend",
  word: (plugin: "SER" | "UCI", behaviour: string, works: string) => ({
    problem: `In ${plugin === "SER" ? "SER 8979a1f" : "UCI a4e4788"}, ${behaviour}.`,
    hint: works,
  }),
});
