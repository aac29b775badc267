import { stage } from "../../support/play.js";

/** A script with one section for each event. */
export function handlers(bodies) {
  const sections = Object.entries(bodies).map(([event, body]) => `!-- OnEvent ${event}\n${body}`);
  return { "handlers.ser": sections.join("\n") };
}

/** A game in which each of the events, separated by spaces, prints its name. */
export function watching(events, options) {
  return stage(handlers(Object.fromEntries(events.split(" ").map((event) => [event, `Print "${event}"`]))), options);
}

export function cancelling(event, options) {
  return stage(handlers({ [event]: "IsAllowed false" }), options);
}

/** A game of one Class-D, ada, who carries these. */
export function carrying(...items) {
  return { players: { ada: { role: "ClassD", items } } };
}

export const types = (player) => player.inventory.map(({ type }) => type);

/** What each property of the value prints, for comparing with `expected`. */
export function expectProperties(game, value, expected) {
  const shown = Object.keys(expected).map((name) => [name, game.show(`${value} -> ${name}`)]);
  expect(Object.fromEntries(shown)).toEqual(
    Object.fromEntries(Object.entries(expected).map(([name, each]) => [name, String(each)])),
  );
}
