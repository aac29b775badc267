import { ENUMS } from "../../../games/scpsl/enums.js";
import { isAmmo } from "../../../games/scpsl/items/ammo.js";
import { INVENTORY_SLOTS, type ItemType } from "../../../games/scpsl/items/model.js";
import { createRole, type RoleType } from "../../../games/scpsl/roles/model.js";
import { suggest } from "../../../runtime/nearest.js";

export interface JoinOptions {
  /** They have it from the start, and keep it when the round begins. Without one, the round's start gives them one. */
  readonly role?: RoleType;
  /** Without a role, it makes them a Class-D. Above the role's maximum, it raises that. */
  readonly health?: number;
  /** In place of any loadout at the round's start. */
  readonly items?: readonly ItemType[];
  readonly rank?: string;
  readonly permissions?: readonly string[];
}

function checkName(what: string, given: string, names: readonly string[]): void {
  if (!names.includes(given))
    throw new TypeError(`There is no ${what} called ${given}. ${suggest(String(given), names)}`);
}

function checkList(name: string, option: string, list: unknown): void {
  if (!Array.isArray(list) || list.some((each) => typeof each !== "string"))
    throw new TypeError(`The ${option} of ${name} must be a list of names.`);
}

/** A copy with the role settled. Throws a `TypeError` for options that cannot be met. */
export function checkedOptions(name: string, options: JoinOptions): JoinOptions {
  const { health, items = [], permissions = [], role = health === undefined ? "None" : "ClassD" } = options;
  checkName("role", role, ENUMS.RoleTypeId);
  checkList(name, "items", items);
  checkList(name, "permissions", permissions);
  for (const item of items) checkName("item", item, ENUMS.ItemType);
  if (items.filter((item) => !isAmmo(item)).length > INVENTORY_SLOTS)
    throw new TypeError(`${name} cannot carry more than ${INVENTORY_SLOTS} items.`);
  if (health !== undefined && !(Number.isFinite(health) && health > 0))
    throw new TypeError(`The health of ${name} must be a number above 0.`);
  if (health !== undefined && createRole(role).maxHealth === 0)
    throw new TypeError(`${name} cannot have health as ${role}. Leave it out, or choose another role.`);
  return {
    ...options,
    role: role === "None" ? undefined : role,
    items: options.items && [...items],
    permissions: [...permissions],
  };
}
