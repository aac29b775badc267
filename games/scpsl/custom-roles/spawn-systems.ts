import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import * as arg from "../arg.js";
import type { Enum } from "../enums.js";
import type { SpawnBracket, SpawnRule, SpawnSystem } from "./model.js";

const roleToReplace = arg.member("roleToReplace", "RoleTypeId");
const chance = arg.number("chance", { min: 0, max: 1 });

function system(roleToReplace: Enum<"RoleTypeId">, rule: SpawnRule): SpawnSystem {
  return { kind: "CustomRoleSpawnSystem", roleToReplace, rule };
}

function checkApart(brackets: readonly SpawnBracket[]): void {
  const sorted = brackets.toSorted((a, b) => a.lowerBound - b.lowerBound);
  const clash = sorted.findIndex((each, index) => index > 0 && each.lowerBound <= sorted[index - 1].upperBound);
  if (clash < 0) return;
  const ranges = [sorted[clash - 1], sorted[clash]].map((each) => `${each.lowerBound} to ${each.upperBound}`);
  throw new ScriptError(`The spawn brackets ${ranges.join(" and ")} overlap. Start each above the end of the last.`);
}

export const spawnSystems: Declarations = {
  group: "Spawn systems",
  renamed: {
    SpawnBracket: "CRole.CreateSpawnBracket",
    BracketSpawnSystem: "CRole.CreateBracketSpawnSystem",
    ProceduralSpawnSystem: "CRole.CreateProceduralSpawnSystem",
  },
  methods: [
    defineMethod({
      name: "CRole.CreateChanceSpawnSystem",
      summary: "A spawn system: whenever a player gets the role to replace, they may get the custom role.",
      params: [roleToReplace, chance],
      returns: "ref:CustomRoleSpawnSystem",
      run: (_, role, chance) => system(role, { by: "chance", chance }),
    }),
    defineMethod({
      name: "CRole.CreateProceduralSpawnSystem",
      summary:
        "A spawn system: at the round's start, if enough players have the role to replace, each may get the custom role, up to a limit.",
      params: [
        roleToReplace,
        chance,
        arg.whole("limit", { min: 0, optional: true }),
        arg.whole("minimumPlayers", { min: 0, optional: true }),
      ],
      returns: "ref:CustomRoleSpawnSystem",
      run: (_, role, chance, limit = Infinity, minimum = 0) =>
        system(role, { by: "procedure", chance, limit, minimum }),
    }),
    defineMethod({
      name: "CRole.CreateSpawnBracket",
      summary: "How many players get a custom role when the number with the role to replace is within these bounds.",
      params: [
        arg.whole("lowerBound", { min: 0 }),
        arg.whole("upperBound", { min: 0 }),
        arg.whole("amount", { min: 0 }),
      ],
      returns: "ref:SpawnBracket",
      run(_, lowerBound, upperBound, amountToSpawn) {
        if (lowerBound > upperBound)
          throw new ScriptError(`The lower bound ${lowerBound} is above the upper bound ${upperBound}. Swap them.`);
        if (amountToSpawn > lowerBound) {
          throw new ScriptError(
            `A bracket that starts at ${lowerBound} cannot spawn ${amountToSpawn}. Lower the amount, or raise the lower bound.`,
          );
        }
        return { kind: "SpawnBracket" as const, lowerBound, upperBound, amountToSpawn };
      },
    }),
    defineMethod({
      name: "CRole.CreateBracketSpawnSystem",
      summary: "A spawn system: at the round's start, the bracket that fits decides how many get the custom role.",
      params: [roleToReplace, arg.many(arg.reference("brackets", "SpawnBracket"))],
      returns: "ref:CustomRoleSpawnSystem",
      run(_, role, brackets) {
        checkApart(brackets);
        return system(role, { by: "brackets", brackets });
      },
    }),
  ],
  members: [
    defineMembers<SpawnBracket>({
      space: "ser",
      owner: "ref:SpawnBracket",
      members: {
        lowerBound: property("whole", "The fewest players that it applies to.", ({ lowerBound }) => lowerBound),
        upperBound: property("whole", "The most players that it applies to.", ({ upperBound }) => upperBound),
        amountToSpawn: property("whole", "How many of them get the role.", ({ amountToSpawn }) => amountToSpawn),
      },
    }),
  ],
};
