import type { Declarations } from "../../../runtime/declare/index.js";
import { Duration } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { Statics } from "../uci/statics.js";
import { classTable, order } from "../uci/tables.js";

const flag = param.bool("value");

const warhead = new Statics("warhead");

const timeLeft = param.seconds("seconds");

const warheadMembers: Members<unknown> = {
  IsDetonated: warhead.read("bool", "Whether it has gone off.", ({ isDetonated }) => isDetonated),
  IsDetonationInProgress: warhead.read(
    "bool",
    "Whether it is counting down.",
    (it) => it.hasStarted && !it.isDetonated,
  ),
  IsLocked: warhead.field("bool", "isLocked", "Whether its countdown cannot be stopped.", flag),
  IsAuthorized: warhead.field("bool", "isAuthorized", "Whether the cover of its button is open.", flag),
  LeverStatus: warhead.field("bool", "isArmed", "Whether its lever is on.", flag),
  DetonationTime: {
    ...warhead.read("number", "The seconds left. Setting them starts the countdown.", (it) => it.timeLeft.ms / 1000),
    setter: warhead.setter("timeLeft", {
      ...timeLeft,
      convert: (given, env) => new Duration(timeLeft.convert(given, env)),
    }),
  },
  Start: order("startWarhead", "Starts the countdown.", "isAutomatic", "suppressSubtitles", "activator"),
  Stop: order("stopWarhead", "Stops the countdown, unless it is locked or too late.", "activator"),
  Detonate: order("detonateWarhead", "Sets it off now."),
  Shake: order("shakeScreens", "Shakes every screen as the detonation does."),
};

export const warheadClass: Declarations = {
  group: "UCI server, round and warhead",
  members: [
    classTable(
      "Warhead",
      warheadMembers,
      `BaseController BaseNukesitePanel BaseOutsidePanel BlastDoors Exists CooldownTime ForceCountdownToggle
      DeadManSwitchRemaining DeadManSwitchMaxTime Scenario ScenarioType StartScenarios ResumeScenarios
      DeadmanSwitchScenario OpenBlastDoors CloseBlastDoors`,
    ),
  ],
};
