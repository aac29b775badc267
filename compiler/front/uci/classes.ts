// The names in a UCI path that stand for types rather than values.
import type { Library } from "../../../runtime/declare/library.js";
import type { MemberTable } from "../../../runtime/declare/member.js";
import { isA, type Type } from "../../../runtime/declare/types.js";

const NAMESPACES = new Set(
  "unityengine labapi features wrappers console enums mec system playerroles customplayereffects mapgeneration inventorysystem items exiled api admintoys uncomplicatedcustomitems".split(
    " ",
  ),
);

/** Enums whose members serc does not list. Any member is taken as its name. */
const OPEN_ENUMS =
  "ExplosionType EscapeScenarioType PlayerMovementState HitboxType DamageType RoomShape ProjectileType KeyCode".split(
    " ",
  );

const named = (names: readonly string[], written: string): string | undefined =>
  names.find((name) => name.toLowerCase() === written.toLowerCase());

export const isNamespace = (written: string): boolean => NAMESPACES.has(written.toLowerCase());

export function findEnum(written: string, library: Library): string | undefined {
  return named([...library.enums.keys(), ...OPEN_ENUMS], written);
}

export function isUnsimulatedClass(written: string, library: Library): boolean {
  return named(library.unsimulatedClasses, written) !== undefined;
}

/** The table of a class's static members. */
export function findClass(written: string, library: Library): MemberTable | undefined {
  return library.tables.find(({ classNames }) => classNames && named(classNames, written));
}

export function classNames(library: Library): string[] {
  return [
    ...library.tables.flatMap((table) => table.classNames ?? []),
    ...library.enums.keys(),
    ...library.unsimulatedClasses,
  ];
}

const PLAIN_TYPES = new Map<string, Type>([
  ["player", "players"],
  ...["string", "enum"].map((name): [string, Type] => [name, "text"]),
  ...["bool", "boolean"].map((name): [string, Type] => [name, "bool"]),
  ...["int", "int32", "byte", "long"].map((name): [string, Type] => [name, "whole"]),
  ...["float", "single", "double"].map((name): [string, Type] => [name, "number"]),
]);

/** The type that a name after `is` stands for. */
export function findType(written: string, library: Library): Type | undefined {
  const lower = written.toLowerCase();
  const owner = library.tables.find(
    (table) => isA(table.owner, "ref") && table.owner.toLowerCase() === `ref:${lower}`,
  )?.owner;
  return PLAIN_TYPES.get(lower) ?? owner ?? library.subkinds.find((kind) => kind.toLowerCase() === `ref:${lower}`);
}
