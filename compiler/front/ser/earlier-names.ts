import type { FindingDetails } from "../../diagnostics/finding.js";

/** Words the finding for a name that today's plugin lacks. */
export function lacks(earlier: string, today: string, fix?: string): FindingDetails {
  return { does: `it does not know ${earlier}`, instead: `Write ${today}.`, fix };
}
