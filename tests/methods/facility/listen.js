/** Scripts that print a line for each event. A line is the event's name, then any text to interpolate. */
export function printers(...lines) {
  return Object.fromEntries(
    lines.map((line) => [`on${line.split(" ")[0]}.ser`, `!-- OnEvent ${line.split(" ")[0]}\nPrint "${line}"`]),
  );
}

export function cancelling(event) {
  return { [`no${event}.ser`]: `!-- OnEvent ${event}\nIsAllowed false` };
}

/** Makes a thing of the world a global variable of the game. */
export function give(game, name, thing) {
  game.sim.runtime.env.globals.cell(name).value = thing;
  return game;
}

/** The items of the collection that an expression gives, as they print. `property` is read from each. */
export function listed(game, expression, property) {
  const before = game.prints.length;
  const [item, shown] = property ? ["*item", `*item -> ${property}`] : ["$item", "$item"];
  game.run(`&items = ${expression}\nover &items with ${item}\nPrint "{${shown}}"\nend`);
  return game.prints.slice(before);
}
