import { rejectName } from "../declare/arg.js";
import { arg, BadArgument, defineMethod, type Declarations, type Param } from "../declare/index.js";
import { Library } from "../declare/library.js";
import { byName } from "../engine/events.js";
import { LinkedSection } from "../engine/linked-section.js";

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

export const eventMethods = (game: Library): Declarations => ({
  group: "Events",
  methods: [
    defineMethod({
      name: "IsAllowed",
      summary: "With false, cancels the event that started the script. It has no effect after a wait.",
      params: [arg.bool("isAllowed")],
      cancelsEvent: true,
      run({ scheduler }, isAllowed) {
        const { event } = scheduler;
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
      summary:
        "Runs a function, with the event's variables, each time the event fires for the rest of the round. Adding the function again replaces that.",
      params: [eventName(game, false), arg.callback("function", [])],
      onServer: { addsHandler: true },
      run(env, name, callback) {
        const isSameFunction = (other: LinkedSection): boolean =>
          other.trigger.kind === "callback" && other.module === callback.module && other.name === callback.name;
        env.events.remove(isSameFunction);
        env.events.listen(name, callback, byName(env.events.event(name)));
      },
    }),
  ],
});
