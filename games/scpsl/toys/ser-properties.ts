import { defineMembers, property } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import type { Vector2 } from "../geometry.js";
import { Settable } from "../properties.js";
import type {
  CameraToy,
  CapybaraToy,
  InteractableToy,
  LightSourceToy,
  PrimitiveObjectToy,
  ShootingTargetToy,
  TextToy,
} from "./model.js";

const primitive = new Settable<PrimitiveObjectToy>();
const light = new Settable<LightSourceToy>();
const interactable = new Settable<InteractableToy>();
const camera = new Settable<CameraToy>();
const sign = new Settable<TextToy>();
const pair = arg.reference("value", "Vector2");

export const toyMembers = [
  defineMembers<PrimitiveObjectToy>({
    space: "ser",
    owner: "ref:PrimitiveObjectToy",
    members: {
      type: primitive.member("primitiveType", "PrimitiveType", "Its shape."),
      color: primitive.of("color", "color", "Its colour.", arg.color("value")),
      flags: primitive.flags("flags", "PrimitiveFlags", "Whether it is solid, and whether it is seen."),
    },
  }),
  defineMembers<LightSourceToy>({
    space: "ser",
    owner: "ref:LightSourceToy",
    members: {
      type: light.member("lightType", "LightType", "The shape of its light."),
      color: light.of("color", "color", "The colour of its light.", arg.color("value")),
      intensity: light.number("intensity", "How bright it is."),
      range: light.number("range", "The metres that it reaches."),
      shadowType: light.member("shadowType", "LightShadows", "The shadows that it casts."),
      shadowStrength: light.number("shadowStrength", "How dark those are."),
      spotAngle: light.number("spotAngle", "The degrees of a spotlight's cone."),
      innerSpotAngle: light.number("innerSpotAngle", "The degrees of that cone's bright middle."),
    },
  }),
  defineMembers<ShootingTargetToy>({
    space: "ser",
    owner: "ref:ShootingTargetToy",
    members: { isGlobal: new Settable<ShootingTargetToy>().bool("isGlobal", "Whether everyone sees its hits.") },
  }),
  defineMembers<InteractableToy>({
    space: "ser",
    owner: "ref:InteractableToy",
    members: {
      shape: interactable.member("shape", "ColliderShape", "The shape that players aim at."),
      interactionDuration: interactable.number("interactionDuration", "The seconds that its key must be held."),
      isLocked: interactable.bool("isLocked", "Whether nobody can use it."),
      canSearch: property(
        "bool",
        "Whether it is unlocked, and its key must be held.",
        (toy) => !toy.isLocked && toy.interactionDuration > 0,
      ),
    },
  }),
  defineMembers<CameraToy>({
    space: "ser",
    owner: "ref:CameraToy",
    members: {
      label: camera.of("text", "title", "What SCP-079 sees it called.", arg.text("value")),
      verticalConstraints: camera.of(
        "ref:Vector2",
        "verticalConstraints",
        "The degrees that it turns up and down.",
        pair,
      ),
      horizontalConstraint: camera.of(
        "ref:Vector2",
        "horizontalConstraint",
        "The degrees that it turns left and right.",
        pair,
      ),
      zoomConstraints: camera.of("ref:Vector2", "zoomConstraints", "Its least and most zoom.", pair),
    },
    unsimulated: ["camera", "room"],
  }),
  defineMembers<CapybaraToy>({
    space: "ser",
    owner: "ref:CapybaraToy",
    members: { collidersEnabled: new Settable<CapybaraToy>().bool("collidersEnabled", "Whether it is solid.") },
  }),
  defineMembers<TextToy>({
    space: "ser",
    owner: "ref:TextToy",
    members: {
      textFormat: sign.of("text", "textFormat", "What it says.", arg.text("value")),
      displaySize: sign.of("ref:Vector2", "displaySize", "The width and height of its box.", pair),
    },
    unsimulated: ["arguments"],
  }),
  defineMembers<Vector2>({
    space: "ser",
    owner: "ref:Vector2",
    members: {
      x: property("number", "The width, or the start of the range.", ({ x }) => x),
      y: property("number", "The height, or the end of the range.", ({ y }) => y),
    },
    unsimulated: ["magnitude", "sqrMagnitude", "normalized"],
  }),
];
