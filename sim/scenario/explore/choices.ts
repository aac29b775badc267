// Draws values for the steps of a round, with a liking for those that the scripts mention.

import { ENUMS } from "../../../games/scpsl/enums.js";
import { isAmmo } from "../../../games/scpsl/items/ammo.js";
import { Dice } from "../../../runtime/engine/dice.js";

const COMMON_ROLES =
  "ClassD ClassD Scientist FacilityGuard NtfCaptain ChaosRifleman Scp173 Scp049 Scp0492 Scp096 Scp106 Scp939 Scp079 Tutorial Spectator".split(
    " ",
  );
const COMMON_ITEMS = "Medkit Coin Coin Adrenaline Painkillers SCP500 GunCOM15 GunA7 Radio KeycardO5 GrenadeHE".split(
  " ",
);
const ODD_WORDS = ["1", "5", "20", "0", "-3", "2.5", "1000", "hello", "true", "10s", "two words", "ClassD"];

/** A player cannot be given these. */
const isPlayable = (role: string): boolean => !["None", "Destroyed", "CustomRole"].includes(role);

export const ROLES: readonly string[] = ENUMS.RoleTypeId.filter(isPlayable);
export const ITEMS: readonly string[] = ENUMS.ItemType.filter((type) => type !== "None" && !isAmmo(type));
export const ROOMS: readonly string[] = ENUMS.RoomName.filter((name) => name !== "Unnamed");

/** Far from every room. */
export const NOWHERE = [900, 900, 900];

export class Choices {
  /** What the script in hand mentions. */
  mentioned: readonly string[] = [];

  constructor(
    readonly dice: Dice,
    /** The words that any command tests for. */
    readonly typed: readonly string[] = [],
  ) {}

  pick<T>(items: readonly T[]): T {
    return this.dice.pick(items) as T;
  }

  /** One of `all` that the script mentions, or else one of `usual`. */
  among(all: readonly string[], usual: readonly string[] = all): string {
    const liked = this.mentioned.filter((word) => all.includes(word));
    return this.pick(liked.length > 0 && this.dice.chance(0.65) ? liked : usual);
  }

  role(): string {
    return this.among(ROLES, COMMON_ROLES);
  }

  item(): string {
    return this.among(ITEMS, COMMON_ITEMS);
  }

  number(): number {
    const numbers = this.mentioned.map(Number).filter(Number.isFinite);
    return numbers.length > 0 && this.dice.chance(0.5)
      ? this.pick(numbers) + this.pick([0, 0, 1, -1])
      : this.pick([0, 1, 2, 10, 100]);
  }

  word(tested: readonly string[], names: readonly string[]): string {
    const pools = [tested, tested, tested, this.mentioned, names, ODD_WORDS, ODD_WORDS].filter(
      (pool) => pool.length > 0,
    );
    return this.pick(this.pick(pools));
  }
}
