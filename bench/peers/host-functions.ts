import { Game } from "../game.js";

/** Its parameters are spelt out, `n` for a number and `s` for a string, so that no peer has to test their types. */
export type HostFunction = readonly [parameters: string, call: (...args: never[]) => number | string | void];

/** Plain numbers and strings are the cheapest way across, so a player is a number from 1. */
export function hostFunctions({ host, players }: Game): Record<string, HostFunction> {
  return {
    output: ["s", host.print],
    playerCount: ["", () => host.players().length],
    name: ["n", (number: number) => players[number - 1].name],
    userId: ["n", (number: number) => players[number - 1].userId],
    role: ["n", (number: number) => players[number - 1].role],
    team: ["n", (number: number) => players[number - 1].team],
    health: ["n", (number: number) => players[number - 1].health],
    maxHealth: ["n", (number: number) => players[number - 1].maxHealth],
    posX: ["n", (number: number) => players[number - 1].position.x],
    posY: ["n", (number: number) => players[number - 1].position.y],
    posZ: ["n", (number: number) => players[number - 1].position.z],
    itemCount: ["n", (number: number) => players[number - 1].inventory.length],
    itemType: ["nn", (number: number, slot: number) => players[number - 1].inventory[slot - 1].type],
    heal: ["nn", (number: number, amount: number) => host.heal(players[number - 1], amount)],
    hint: ["nns", (number: number, ms: number, text: string) => host.hint([players[number - 1]], ms, text)],
    broadcast: ["ns", (ms: number, text: string) => host.broadcast(players, ms, text)],
    reply: ["ns", host.reply],
    message: ["ns", host.message],
    consoleCommand: ["s", host.consoleCommand],
    sound: ["nsnn", host.sound],
    random: ["", host.random],
  };
}

/** The game's strings repeat, so each is converted for a peer only once. */
export function onceEach<T>(convert: (text: string) => T): (text: string) => T {
  const converted = new Map<string, T>();
  return (text) => {
    if (!converted.has(text)) converted.set(text, convert(text));
    return converted.get(text) as T;
  };
}

/** Calls with a fixed number of arguments, so that no array is made for them. */
export function caller<Frame>(
  [parameters, call]: HostFunction,
  readNumber: (frame: Frame, index: number) => number,
  readString: (frame: Frame, index: number) => string,
): (frame: Frame) => number | string | void {
  const [a, b, c, d] = [...parameters].map((type) => (type === "s" ? readString : readNumber));
  const plain = call as (...args: unknown[]) => number | string | void;
  return (frame) => plain(a?.(frame, 0), b?.(frame, 1), c?.(frame, 2), d?.(frame, 3));
}

let memory: Buffer | undefined;

export function readCString(heap: Uint8Array, start: number): string {
  // The heap gets a new buffer when it grows.
  if (memory?.buffer !== heap.buffer) memory = Buffer.from(heap.buffer);
  return memory.toString("utf8", start, heap.indexOf(0, start));
}
