import { Library } from "../../runtime/declare/library.js";
import { markDefinite } from "../analyse/definite.js";
import { resolveScopes } from "../analyse/scopes.js";
import { inferTypes } from "../analyse/types.js";
import { markWaits } from "../analyse/waits.js";
import { Reporter } from "../diagnostics/reporter.js";
import type { Section } from "../ir.js";
import { check } from "./check.js";

/** Runs the analyses, each of which needs those before it, and then the checker. */
export function checkSection(section: Section, library: Library, reporter: Reporter): void {
  resolveScopes(section);
  markWaits(section);
  markDefinite(section);
  inferTypes(section, library);
  check(section, library, reporter);
}
