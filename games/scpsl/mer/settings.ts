// The properties of a definition that only some types of object have.
import type { Member, Param } from "../../../runtime/declare/index.js";
import { SoftError } from "../../../runtime/errors.js";
import { quote, withArticle } from "../../../runtime/values/show.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { ENUMS } from "../enums.js";
import { Settable } from "../properties.js";
import { MER_DEFAULTS, MER_TYPES, type MerDefinition, type MerSettings } from "./model.js";

type FieldOf<T> = { [Field in keyof MerSettings]: MerSettings[Field] extends T ? Field : never }[keyof MerSettings];
type Setting = Member<Required<MerDefinition>>;

// prettier-ignore
const DOOR_TYPES = [
  "Lcz", "Hcz", "Ez", "Bulkdoor", "Gate", "LightContainmentDoor", "HeavyContainmentDoor", "EntranceDoor", "HeavyBulkDoor",
];
// prettier-ignore
const LOCKER_TYPES = [
  "None", "PedestalScp500", "LargeGun", "RifleRack", "Misc", "Medkit", "Adrenaline", "PedestalScp018", "PedestalScp207",
  "PedestalScp244", "PedestalScp268", "PedestalScp1853", "PedestalScp2176", "PedestalScpScp1576", "PedestalAntiScp207",
  "PedestalScp1344", "ExperimentalWeapon",
];

const field = new Settable<Required<MerDefinition>>();

function text(name: FieldOf<string>, summary: string, choices?: readonly string[]): Setting {
  return field.of<string>("text", name, summary, choices ? arg.options("value", choices) : arg.text("value"));
}

function list(name: FieldOf<readonly string[]>, summary: string, item: Param<string>): Setting {
  const whole = arg.collection("value");
  const param: Param<readonly string[]> = {
    name: whole.name,
    expects: `a collection in which each item is ${item.expects}`,
    accepts: whole.accepts,
    convert: (value, env) => whole.convert(value, env).items.map((each) => item.convert(each, env)),
  };
  return { ...field.of("list:text", name, summary, param), get: (definition) => Collection.of(definition[name]) };
}

const SETTINGS: Record<keyof MerSettings, Setting> = {
  attachmentsCode: text("attachmentsCode", "The attachments of a firearm, or -1 for random ones."),
  cameraType: text("cameraType", "The camera's model.", ["Lcz", "Hcz", "Ez", "EzArm", "Sz"]),
  canBePickedUp: field.bool("canBePickedUp", "Whether players can take the item."),
  colliderShape: text("colliderShape", "The shape that players aim at.", ENUMS.ColliderShape),
  color: text("color", "Its colour, as text: a name, a # form or r:g:b:a."),
  cooldown: field.number("cooldown", "The seconds between two uses."),
  displaySize: field.of("ref:Vector3", "displaySize", "The size of its box.", arg.reference("value", "Vector3")),
  doorType: text("doorType", "The door's model.", DOOR_TYPES),
  innerSpotAngle: field.number("innerSpotAngle", "The degrees of the bright middle of a spotlight's cone."),
  intensity: field.number("intensity", "How bright it is."),
  interactionDuration: field.number("interactionDuration", "The seconds that its key must be held."),
  isInteractable: field.bool("isInteractable", "Whether players can use it."),
  isLocked: field.bool("isLocked", "Whether it is locked."),
  isOpen: field.bool("isOpen", "Whether it is open."),
  itemType: text("itemType", "The item that it spawns.", ENUMS.ItemType),
  label: text("label", "What SCP-079 sees it called."),
  lightType: text("lightType", "The kind of light.", ENUMS.LightType),
  lockerType: text("lockerType", "The locker's model.", LOCKER_TYPES),
  numberOfItems: field.whole("numberOfItems", "How many items it spawns.", { min: 0 }),
  numberOfUses: field.whole("numberOfUses", "How often each can be picked up."),
  primitiveFlags: field.flags("primitiveFlags", "PrimitiveFlags", "Whether it is solid, and whether it is seen."),
  primitiveType: field.member("primitiveType", "PrimitiveType", "Its shape."),
  range: field.number("range", "The metres that it reaches."),
  requireAll: field.bool("requireAll", "Whether a keycard needs all of the permissions, not just one."),
  requiredPermissions: field.flags("requiredPermissions", "DoorPermissionFlags", "What a keycard needs to open it."),
  roles: list("roles", "The roles that spawn there.", arg.member("value", "RoleTypeId", { anyCase: true })),
  schematicName: text("schematicName", "The schematic that it places."),
  shadows: text("shadows", "The shadows that it casts.", ENUMS.LightShadows),
  shape: text("shape", "The shape of a spotlight's beam.", ["Cone", "Pyramid", "Box"]),
  spotAngle: field.number("spotAngle", "The degrees of a spotlight's cone."),
  strength: field.number("strength", "How dark its shadows are."),
  targets: list("targets", "The ids of the teleports that it leads to.", arg.text("value")),
  targetType: text("targetType", "The target's model.", ["Sport", "ClassD", "Binary"]),
  text: text("text", "What it says."),
  useGravity: field.bool("useGravity", "Whether the item falls."),
  weight: field.number("weight", "The item's weight, or -1 for its usual one."),
};

/** Refuses a definition whose type lacks the setting. */
function guarded(name: string, { type, summary, get, setter }: Setting): Member<MerDefinition> {
  const owners = MER_TYPES.filter((each) => name in MER_DEFAULTS[each]);
  const checked = (definition: MerDefinition): Required<MerDefinition> => {
    if (owners.includes(definition.type)) return definition as Required<MerDefinition>;
    throw new SoftError(
      `The object ${quote(definition.id)} is ${withArticle(definition.type)}, and only ${owners.map(withArticle).join(" or ")} has '${name}'. Test -> type first.`,
    );
  };
  return {
    type,
    summary: `For ${owners.map(withArticle).join(" or ")}: ${summary[0].toLowerCase()}${summary.slice(1)}`,
    get: (definition, env) => get(checked(definition), env),
    setter: setter && { ...setter, set: (definition, value, env) => setter.set(checked(definition), value, env) },
  };
}

export const settingMembers = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, setting]) => [name, guarded(name, setting)]),
);
