import {
  defineMembers,
  defineMethod,
  fieldSetter,
  property,
  setter,
  type Declarations,
} from "../../../runtime/declare/index.js";
import type { ValueOf } from "../../../runtime/declare/types.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { LinkedSection } from "../../../runtime/engine/linked-section.js";
import { roundState } from "../../../runtime/engine/state.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import type { Player, Value } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Members } from "../properties.js";
import { customRoleEvents } from "./events.js";
import type { CustomRole } from "./model.js";

const LONGEST_DISPLAY_NAME = 400;

const roleId = arg.text("id", { noSpaces: true });
const customRole = arg.text("customRole");

function findRole({ host }: Env<"customRoles">, id: string): CustomRole | undefined {
  return host.customRoles().find((role) => role.id === id);
}

function registered(env: Env<"customRoles">, id: string): CustomRole {
  const role = findRole(env, id);
  if (role) return role;
  const ids = env.host.customRoles().map((each) => each.id);
  const hint = suggest(id, ids) || "Register it with CRole.Register, in every round.";
  throw new ScriptError(`No custom role is registered as ${quote(id)}. ${hint}`);
}

function checkedDisplayName(name: string): string {
  if (name.length <= LONGEST_DISPLAY_NAME) return name;
  throw new ScriptError(
    `The game shows at most ${LONGEST_DISPLAY_NAME} characters, but the display name has ${name.length}. Shorten it.`,
  );
}

/** Each function is added once for a role, so that a script that runs twice does not double its callbacks. */
const added = roundState(() => new WeakMap<LinkedSection, Set<string>>());

function addCallback(env: Env<never>, event: string, id: string, callback: LinkedSection | undefined): void {
  if (callback?.trigger.kind !== "callback") return;
  const keys = added(env).get(callback) ?? new Set<string>();
  if (keys.has(`${event} ${id}`)) return;
  added(env).set(callback, keys.add(`${event} ${id}`));
  const [playerName, roleName] = callback.trigger.parameters;
  env.events.listen(event, callback, ({ player, cRole }) =>
    (cRole as CustomRole).id === id ? { [playerName]: player as Value, [roleName]: cRole as Value } : undefined,
  );
}

export const customRoles: Declarations = {
  group: "Custom roles",
  events: customRoleEvents,
  renamed: {
    RegisterCRole: "CRole.Register",
    UnregisterCRole: "CRole.Unregister",
    IsCRoleRegistered: "CRole.IsRegistered",
    SetCRole: "CRole.Set",
    SetCRoleCallbacks: "CRole.SetCallbacks",
  },
  methods: [
    defineMethod({
      name: "CRole.Register",
      summary: "Defines a custom role for this round, in place of any with the same id.",
      params: [
        roleId,
        arg.text("displayName"),
        arg.member("roleType", "RoleTypeId"),
        arg.reference("spawnSystem", "CustomRoleSpawnSystem", { optional: true }),
        arg.bool("removeRoleOnDeath", { default: true }),
      ],
      needs: ["registerCustomRole"],
      run: ({ host }, id, displayName, roleType, spawnSystem, removeRoleOnDeath) =>
        host.registerCustomRole({
          kind: "CRole",
          id,
          displayName: checkedDisplayName(displayName),
          roleType,
          spawnSystem: spawnSystem ?? null,
          removeRoleOnDeath,
        }),
    }),
    defineMethod({
      name: "CRole.Unregister",
      summary: "Withdraws a custom role, and takes it from everyone who has it.",
      params: [customRole],
      needs: ["customRoles", "unregisterCustomRole"],
      run: (env, id) => env.host.unregisterCustomRole(registered(env, id)),
    }),
    defineMethod({
      name: "CRole.IsRegistered",
      summary: "Whether a custom role has this id.",
      params: [roleId],
      returns: "bool",
      needs: ["customRoles"],
      run: (env, id) => findRole(env, id) !== undefined,
    }),
    defineMethod({
      name: "CRole.Set",
      summary: "Gives players a custom role, and its game role if they lack that. With _, removes their custom role.",
      params: [arg.players("players"), arg.orBlank(customRole)],
      needs: ["customRoles", "setCustomRole"],
      run(env, players, id) {
        // Looked up first, so that a wrong id shows even when there are no players.
        const role = id === undefined ? null : registered(env, id);
        for (const player of players) env.host.setCustomRole(player, role);
      },
    }),
    defineMethod({
      name: "RemoveCRole",
      summary: "Removes the custom role of players. They keep their game role.",
      portable: "CRole.Set @players _",
      params: [arg.eachPlayer("players")],
      needs: ["setCustomRole"],
      run: ({ host }, player) => host.setCustomRole(player, null),
    }),
    defineMethod({
      name: "CRole.SetCallbacks",
      summary:
        "Runs a function when a player gets this custom role, and one when they lose it. Each takes @player *role.",
      params: [
        customRole,
        arg.callback("onSpawning", ["@", "*"], { optional: true }),
        arg.callback("onRemoving", ["@", "*"], { optional: true }),
      ],
      needs: ["customRoles"],
      run(env, id, onSpawning, onRemoving) {
        registered(env, id);
        addCallback(env, "CRoleSpawned", id, onSpawning);
        addCallback(env, "CRoleRemoved", id, onRemoving);
      },
    }),
  ],
  members: [
    defineMembers<CustomRole>({
      space: "ser",
      owner: "ref:CRole",
      members: {
        id: property("text", "The name that scripts know it by.", ({ id }) => id, {
          setter: setter(roleId, ["customRoles", "set"], (role, id, env) => {
            if ((findRole(env, id) ?? role) !== role)
              throw new ScriptError(`Another custom role has the id ${quote(id)}. Choose one that is free.`);
            env.host.set(role, "id", id);
          }),
        }),
        displayName: property("text", "What others see under the player's name.", ({ displayName }) => displayName, {
          setter: setter(arg.text("displayName"), ["set"], (role, name, { host }) =>
            host.set(role, "displayName", checkedDisplayName(name)),
          ),
        }),
        roleType: property("enum:RoleTypeId", "The game role that goes with it.", ({ roleType }) => roleType, {
          setter: fieldSetter("roleType", arg.member("roleType", "RoleTypeId", { anyCase: true })),
        }),
        removeRoleOnDeath: property("bool", "Whether dying takes it away.", (role) => role.removeRoleOnDeath, {
          setter: fieldSetter("removeRoleOnDeath", arg.bool("removeRoleOnDeath")),
        }),
        spawnSystem: property("ref:CustomRoleSpawnSystem", "How players get it unasked.", (role) => role.spawnSystem, {
          setter: fieldSetter("spawnSystem", arg.reference("spawnSystem", "CustomRoleSpawnSystem")),
        }),
      },
    }),
  ],
};

export const playerCustomRoleProperties: Members<Player> = {
  cRole: property(
    "ref:CRole",
    "Their custom role. Invalid without one.",
    (player) => player.customRole as ValueOf<"ref:CRole">,
  ),
};
