import { defineInfo, defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { warheadEvents } from "./events.js";

const SWITCHES = {
  open: ["isAuthorized", true],
  close: ["isAuthorized", false],
  arm: ["isArmed", true],
  disarm: ["isArmed", false],
  lock: ["isLocked", true],
  unlock: ["isLocked", false],
} as const;

const ORDERS = {
  start: "startWarhead",
  stop: "stopWarhead",
  detonate: "detonateWarhead",
  shake: "shakeScreens",
} as const;

export const warhead: Declarations = {
  group: "Warhead",
  events: warheadEvents,
  methods: [
    defineMethod({
      name: "Warhead",
      summary: "Works the alpha warhead: the button's cover, the lever, the lock or the countdown.",
      params: [
        arg.options("action", [
          "open",
          "close",
          "arm",
          "disarm",
          "lock",
          "unlock",
          "start",
          "stop",
          "detonate",
          "shake",
        ]),
      ],
      needs: ["warhead", "set", ...Object.values(ORDERS)],
      run({ host }, action) {
        if (action === "start" || action === "stop" || action === "detonate" || action === "shake")
          return host[ORDERS[action]]();
        const [field, value] = SWITCHES[action];
        host.set(host.warhead(), field, value);
      },
    }),
    defineInfo({
      name: "WarheadInfo",
      summary: "Tells about the alpha warhead. timeToDenotation, so spelt, and duration are both the time left.",
      needs: ["warhead"],
      options: {
        isLocked: ["bool", ({ host }) => host.warhead().isLocked],
        isOpen: ["bool", ({ host }) => host.warhead().isAuthorized],
        isArmed: ["bool", ({ host }) => host.warhead().isArmed],
        hasStarted: ["bool", ({ host }) => host.warhead().hasStarted],
        isDetonated: ["bool", ({ host }) => host.warhead().isDetonated],
        timeToDenotation: ["duration", ({ host }) => host.warhead().timeLeft],
        duration: ["duration", ({ host }) => host.warhead().timeLeft],
      },
    }),
  ],
};
