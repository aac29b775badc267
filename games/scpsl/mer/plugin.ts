// What every method and reference of ProjectMER has from the plugin.
import type { Member } from "../../../runtime/declare/index.js";
import type { Reference } from "../../../runtime/values/value.js";

export const plugin = "ProjectMapEditorReborn";

/** What the real types inherit from Unity. */
export const COMPONENT_MEMBERS = ["transform", "gameObject", "enabled", "isActiveAndEnabled", "tag", "hideFlags"];

/** On a server the reference wraps the plugin's object and passes its properties on. Here the two are one. */
export function wrapped<Target extends Reference>(kind: Target["kind"]): Member<Target> {
  return { type: `ref:${kind}`, summary: "ProjectMER's own object, with the same properties.", get: (self) => self };
}
