import { rejectName } from "../../../declare/arg.js";
import { arg, BadArgument, defineMethod, type Declarations, type Param } from "../../../declare/index.js";
import { byName } from "../../../engine/events.js";
import { roundState } from "../../../engine/state.js";
import { EVENTS, findEvent } from "../../../game/events/index.js";

const EVENT_NAMES = [...EVENTS.keys()];

function eventName(mustBeCancellable: boolean): Param<string> {
  return {
    name: "event",
    expects: `the name of an event${mustBeCancellable ? " that can be cancelled" : ""}`,
    accepts: ["text"],
    choices: EVENT_NAMES,
    convert(value) {
      const event = (typeof value === "string" && findEvent(value)) || rejectName(value, EVENT_NAMES);
      if (mustBeCancellable && !event.cancellable)
        throw new BadArgument(value, "choice", "Those that can mostly end in -ing.");
      return event.name;
    },
  };
}

/** Each function of a script is added once, so that a script that runs twice does not double its handlers. */
const added = roundState(() => new WeakMap<object, Set<string>>());

export const events: Declarations = {
  group: "Events",
  methods: [
    defineMethod({
      name: "IsAllowed",
      summary: "With false, cancels the event that started the script. It has no effect after a wait.",
      params: [arg.bool("isAllowed")],
      run({ scheduler }, isAllowed) {
        const { event } = scheduler.run;
        if (event !== undefined) event.isAllowed = isAllowed;
      },
    }),
    defineMethod({
      name: "DisableEvent",
      summary:
        "Cancels an event each time, before any script sees it, for the rest of the round. False if it was disabled already.",
      params: [eventName(true)],
      returns: "bool",
      run: (env, name) => env.events.setDisabled(name, true),
    }),
    defineMethod({
      name: "EnableEvent",
      summary: "Undoes DisableEvent. False if the event was not disabled.",
      params: [eventName(true)],
      returns: "bool",
      run: (env, name) => env.events.setDisabled(name, false),
    }),
    defineMethod({
      name: "AddEventHandler",
      summary: "Runs a function, with the event's variables, each time the event fires for the rest of the round.",
      params: [eventName(false), arg.callback("function", [])],
      run(env, name, callback) {
        const names = added(env).get(callback.module) ?? new Set<string>();
        if (names.has(callback.name)) return;
        added(env).set(callback.module, names.add(callback.name));
        env.events.listen(name, callback, byName(env.events.event(name)));
      },
    }),
  ],
};
