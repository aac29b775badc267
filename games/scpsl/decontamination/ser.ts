import { defineInfo, defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { decontaminationEvents } from "./events.js";

export const decontamination: Declarations = {
  group: "Map",
  events: decontaminationEvents,
  methods: [
    defineMethod({
      name: "Decontamination",
      summary: "Lets light containment be decontaminated on time, keeps that from happening, or starts it now.",
      params: [arg.options("mode", ["enable", "disable", "force"])],
      needs: ["decontamination", "set"],
      run: ({ host }, mode) => host.set(host.decontamination(), "status", `${mode}d`),
    }),
    defineInfo({
      name: "DecontaminationInfo",
      summary: "Tells about the decontamination of light containment.",
      needs: ["decontamination"],
      options: {
        hasStarted: ["bool", ({ host }) => host.decontamination().hasStarted],
        timeToStart: ["duration", ({ host }) => host.decontamination().timeLeft],
      },
    }),
  ],
};
