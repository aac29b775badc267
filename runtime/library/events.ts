import { rejectName } from "../declare/arg.js";
import { arg, BadArgument, defineMethod, type Declarations, type Param } from "../declare/index.js";
import { Library } from "../declare/library.js";
import { byName } from "../engine/events.js";
import { roundState } from "../engine/state.js";

function eventName(game: Library, mustBeCancellable: boolean): Param<string> {
  const names = [...game.events.keys()];
  return {
    name: "event",
    expects: `the name of an event${mustBeCancellable ? " that can be cancelled" : ""}`,
    accepts: ["text"],
    choices: names,
    convert(value) {
      const event = (typeof value === "string" && game.event(value)) || rejectName(value, names);
      if (mustBeCancellable && !event.cancellable)
        throw new BadArgument(value, "choice", "Those that can mostly end in -ing.");
      return event.name;
    },
  };
}

/** Each function of a script is added once, so that a script that runs twice does not double its handlers. */
const added = roundState(() => new WeakMap<object, Set<string>>());

export const eventMethods = (game: Library): Declarations => ({
  group: "Events",
  methods: [
    defineMethod({
      name: "IsAllowed",
      summary: "With false, cancels the event that started the script. It has no effect after a wait.",
      params: [arg.bool("isAllowed")],
      cancelsEvent: true,
      run({ scheduler }, isAllowed) {
        const { event } = scheduler.run;
        if (event !== undefined) event.isAllowed = isAllowed;
      },
    }),
    defineMethod({
      name: "DisableEvent",
      summary:
        "Cancels an event each time, before any script sees it, for the rest of the round. False if it was disabled already.",
      params: [eventName(game, true)],
      returns: "bool",
      run: (env, name) => env.events.setDisabled(name, true),
    }),
    defineMethod({
      name: "EnableEvent",
      summary: "Undoes DisableEvent. False if the event was not disabled.",
      params: [eventName(game, true)],
      returns: "bool",
      run: (env, name) => env.events.setDisabled(name, false),
    }),
    defineMethod({
      name: "AddEventHandler",
      summary: "Runs a function, with the event's variables, each time the event fires for the rest of the round.",
      params: [eventName(game, false), arg.callback("function", [])],
      onServer: { addsHandler: true },
      run(env, name, callback) {
        const names = added(env).get(callback.module) ?? new Set<string>();
        if (names.has(callback.name)) return;
        added(env).set(callback.module, names.add(callback.name));
        env.events.listen(name, callback, byName(env.events.event(name)));
      },
    }),
  ],
});
