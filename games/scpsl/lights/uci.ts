import { memberMethod, type Declarations } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import type { Members } from "../properties.js";
import { roomsOf, zone, type Zone } from "../rooms/uci-zones.js";
import { loosen } from "../uci/arguments.js";
import * as param from "../uci/params.js";
import { instanceTable } from "../uci/tables.js";
import { numberIn } from "../uci/values.js";
import type { LightsController } from "./model.js";

const lights = instanceTable<LightsController>("ref:LightsController", {
  shared: "Room LightsEnabled OverrideLightsColor",
  members: {
    FlickerLights: memberMethod({
      summary: "Turns them off for a time.",
      params: [param.seconds("seconds")],
      needs: ["turnOffLights"],
      run: (target, { host }, ms) => host.turnOffLights([target.room], ms),
    }),
  },
});

export const lightTables: Declarations = {
  group: "UCI facility",
  members: [lights],
};

const seconds = param.seconds("seconds");

const secondsOrZone = loosen<number | Zone | undefined>({
  ...zone,
  name: "secondsOrZone",
  expects: "a number of seconds or a FacilityZone name",
  accepts: ["number", "text"],
  convert: (given, env) => (numberIn(given) === undefined ? zone : seconds).convert(given, env),
});

export const mapLightMembers: Members<unknown> = {
  TurnOffLights: memberMethod({
    summary: "Turns the lights off: for a time or for good, in a zone or everywhere.",
    params: [secondsOrZone, zone],
    needs: ["rooms", "turnOffLights"],
    run(_, env, first, second) {
      if (typeof first !== "string") return env.host.turnOffLights(roomsOf(env, second), first);
      if (second) throw new ScriptError("TurnOffLights takes one zone. Call it once for each.");
      env.host.turnOffLights(roomsOf(env, first));
    },
  }),
  TurnOnLights: memberMethod({
    summary: "Turns the lights on, in a zone or everywhere.",
    params: [zone],
    needs: ["rooms", "turnOnLights"],
    run: (_, env, wanted) => env.host.turnOnLights(roomsOf(env, wanted)),
  }),
  SetColorOfLights: memberMethod({
    summary: "Gives the lights a colour, in a zone or everywhere.",
    params: [param.color("color"), zone],
    needs: ["rooms", "colorLights"],
    run: (_, env, color, wanted) => env.host.colorLights(roomsOf(env, wanted), color),
  }),
  ResetColorOfLights: memberMethod({
    summary: "Gives the lights their own colour back, in a zone or everywhere.",
    params: [zone],
    needs: ["rooms", "colorLights"],
    run: (_, env, wanted) => env.host.colorLights(roomsOf(env, wanted), null),
  }),
};
