// Changes a round so that one of its comparisons may come out the other way.

import type { RoleType } from "../../../games/scpsl/roles/model.js";
import { createRole } from "../../../games/scpsl/roles/model.js";
import { commandWords } from "../../../runtime/engine/commands.js";
import { show } from "../../../runtime/values/show.js";
import type { Value } from "../../../runtime/values/value.js";
import { isLiteral } from "../../../runtime/values/value.js";
import { asWord } from "../../bots/typing.js";
import { shuffled } from "../../scpsl/roles/role-mix.js";
import { Choices, ITEMS, NOWHERE, ROLES, ROOMS } from "./choices.js";
import type { Comparison } from "./probes.js";
import type { Move, StepData } from "./round.js";

/** A comparison, and the round that led to it. */
export interface Lead {
  readonly comparison: Comparison;
  readonly seed: number;
  readonly minutes: number;
  /** The try before, which came less close. */
  readonly earlier?: Lead;
  /** The comparison is made during the last one. */
  readonly moves: readonly Move[];
}

type Idea = () => readonly Move[] | undefined;

const MOST_REPEATS = 120;
/** How far back in a round a typed word or an event's value is looked for. */
const LOOK_BACK = 8;

/** Each value in a step, or word of a command, with a way to put another in its place. */
function valuesIn(
  step: StepData,
): { readonly value: string; replaced(by: string | number, dropsRest: boolean): StepData }[] {
  const [[kind, fields]] = Object.entries(step);
  if (typeof fields !== "object" || fields === null || kind === "force") return [];
  return Object.entries(fields).flatMap(([key, value]) => {
    const put = (by: unknown): StepData => ({ [kind]: { ...fields, [key]: by } });
    if (key !== "line")
      return ["string", "number"].includes(typeof value) ? [{ value: String(value), replaced: put }] : [];
    const words = commandWords(value).map(({ text }) => text);
    return words.slice(1).map((word, index) => ({
      value: word,
      replaced: (by, dropsRest) =>
        put(
          words
            .with(index + 1, String(by))
            .slice(0, dropsRest ? index + 2 : undefined)
            .map(asWord)
            .join(" "),
        ),
    }));
  });
}

class Steering {
  private readonly moves: readonly Move[];
  private readonly last: Move;

  constructor(
    private readonly lead: Lead,
    private readonly choose: Choices,
    private readonly mayWaitLong: boolean,
  ) {
    this.moves = lead.moves;
    this.last = lead.moves.at(-1) ?? [];
  }

  /** `change` gives what to write in place of a value, if it wants to. */
  rewrite(change: (value: string) => string | number | undefined): readonly Move[] | undefined {
    const { moves, choose } = this;
    const places = moves.flatMap((move, index) =>
      index < moves.length - LOOK_BACK
        ? []
        : move.flatMap((step, at) =>
            valuesIn(step).flatMap(({ value, replaced }) => {
              const by = change(value);
              return by === undefined
                ? []
                : () => moves.with(index, move.with(at, replaced(by, choose.dice.chance(0.4))));
            }),
          ),
    );
    return (choose.dice.chance(0.5) ? places.at(-1) : choose.dice.pick(places))?.();
  }

  /** Puts a step about one of the players in the last move ahead of it, or among its steps. */
  prepare(step: (player: string) => StepData): readonly Move[] {
    const { moves, last, choose } = this;
    const named = last
      .flatMap((each) => [...Object.values(each), ...valuesIn(each).map(({ value }) => value)])
      .filter((value) => /^p\d+$/.test(String(value)));
    const added = step(String(choose.dice.pick(named) ?? "p1"));
    if (moves.length > 1 && choose.dice.chance(0.25))
      return moves.toSpliced(Math.max(0, moves.length - choose.dice.whole(2, 4)), 0, [added]);
    return [...moves.slice(0, -1), last.toSpliced(choose.dice.chance(0.6) ? last.length - 1 : 0, 0, added)];
  }

  repeat(times: number, pause: Move): readonly Move[] {
    // A script may protect a player for a while after they spawn.
    const isPatient = this.choose.dice.chance(0.5);
    const settled = (step: StepData): Move => (isPatient && "role" in step ? [step, { wait: "12s" }] : [step]);
    const span = this.moves
      .slice(-this.choose.pick([1, 1, 2]))
      .map((move) => move.filter((step) => !/m$/.test(String(step.wait))));
    return [
      ...this.moves,
      ...Array.from({ length: Math.min(MOST_REPEATS, Math.ceil(times)) }, () => [
        ...pause,
        ...span.flat().flatMap(settled),
      ]),
    ];
  }

  /** What suits the methods and properties that the comparison is about. */
  forSubject(subject: string, have: Value, want: Value): Idea[] {
    const { moves, last, choose } = this;
    const before = (...steps: StepData[]): readonly Move[] => [...moves.slice(0, -1), steps, last];
    const gap = typeof have === "number" && typeof want === "number" ? Math.abs(want - have) : 0;
    const warhead = { warhead: { player: "p1" } };
    const ideas: readonly (readonly [RegExp, Idea])[] = [
      [/RoundInfo/, () => before({ round: "end" })],
      [/RoundInfo/, () => this.inLobby()],
      [/WarheadInfo/, () => before(warhead)],
      [/WarheadInfo/, () => before(warhead, { wait: "91s" })],
      [/DecontaminationInfo/, () => before({ teleport: { player: "p1", to: "Outside" } }, { wait: "12m" })],
      [/engaged/, () => before({ generator: { player: "p1" } }, { wait: "130s" })],
      [/Random/, () => (typeof want === "number" ? this.prepare(() => ({ force: { random: want } })) : undefined)],
      [/Chance/, () => this.prepare(() => ({ force: { chance: [have === false, have === false] } }))],
      [
        /PlayerData|Dict\.Get|DB\.Get/,
        () => (gap > 0 ? this.repeat(gap + 1, []) : [...moves, ...Array.from({ length: 4 }, () => last.slice(-1))]),
      ],
      [/VarExists/, () => this.withAnotherWord()],
      [
        /roomRef/,
        () =>
          this.prepare((player) => ({
            teleport: { player, to: choose.dice.chance(0.5) ? NOWHERE : choose.among(ROOMS) },
          })),
      ],
    ];
    return ideas.filter(([pattern]) => pattern.test(subject)).map(([, idea]) => idea);
  }

  private withAnotherWord(): readonly Move[] | undefined {
    const { moves, last, choose } = this;
    const at = last.findIndex((step) => "command" in step);
    if (at < 0) return undefined;
    const command = last[at].command as { line: string };
    const line = `${command.line} ${asWord(choose.word(choose.typed, []))}`;
    return moves.with(-1, last.with(at, { command: { ...command, line } }));
  }

  private inLobby(): readonly Move[] {
    return [...this.moves.slice(0, -1).filter((move) => move.every((step) => "join" in step)), this.last];
  }

  /** For a test that says nothing of what it wants. */
  forAnything(): Idea[] {
    const { moves, last, choose } = this;
    const earlier = moves.slice(0, -1);
    const isRoundStep = (move: Move): boolean => move.some((step) => "round" in step);
    return [
      () => this.withAnotherWord(),
      // In the lobby, or with nothing else before it.
      () => (earlier.some(isRoundStep) ? this.inLobby() : [...earlier, [{ round: "start" }], last]),
      () => [...moves, last],
      () => [...earlier.toSpliced(choose.dice.index(earlier.length), 1), last],
      () => this.prepare(() => ({ force: { chance: choose.dice.chance(0.5) } })),
      () =>
        this.prepare((player) => ({
          teleport: { player, to: choose.dice.chance(0.5) ? NOWHERE : choose.among(ROOMS) },
        })),
      () => this.prepare((player) => ({ role: { player, to: choose.role() } })),
      () => this.prepare((player) => ({ give: { player, item: choose.item() } })),
    ];
  }

  /** Follows the straight line through two tries that differ in one number. */
  private extrapolate(have: number, want: number): readonly Move[] | undefined {
    const { earlier } = this.lead;
    const had = earlier?.comparison.left;
    if (!earlier || typeof had !== "number" || had === have) return undefined;
    const [before, now] = [earlier.moves.at(-1) ?? [], this.last].map((move) =>
      move.flatMap(valuesIn).map(({ value }) => Number(value)),
    );
    const at = now.findIndex((number, index) => Number.isFinite(number - before[index]) && number !== before[index]);
    if (at < 0) return undefined;
    const guess = now[at] + ((want - have) * (now[at] - before[at])) / (have - had);
    return this.rewrite((value) => (Number(value) === now[at] ? Number(guess.toFixed(4)) : undefined));
  }

  forText(have: string, want: string): Idea[] {
    const { choose } = this;
    const roles = ROLES.filter((role) => role === want || createRole(role as RoleType).team === want);
    const rooms = ROOMS.filter((room) => room === want || room.startsWith(ZONE_PREFIXES[want] ?? "?"));
    const rewrite = (): readonly Move[] | undefined =>
      this.rewrite((value) => (value.toLowerCase() === have.toLowerCase() ? want : undefined));
    return [
      rewrite,
      rewrite,
      () => (roles.length > 0 ? this.prepare((player) => ({ role: { player, to: choose.pick(roles) } })) : undefined),
      () => (ITEMS.includes(want) ? this.prepare((player) => ({ give: { player, item: want } })) : undefined),
      () =>
        rooms.length > 0 ? this.prepare((player) => ({ teleport: { player, to: choose.pick(rooms) } })) : undefined,
    ];
  }

  forNumber(have: number, near: number): Idea[] {
    const { choose, moves } = this;
    const want = near + choose.pick([0, 0, Math.sign(near - have) || choose.pick([1, -1])]);
    const gap = want - have;
    // The script may have added to what was typed, or multiplied it.
    const guess = (typed: number): number =>
      Number(
        choose
          .pick([typed + gap, typed - gap, (typed * want) / have, typed + gap / choose.pick([2, 3, 4, 5, 10, -2])])
          .toFixed(3),
      );
    const wholeIfAsked = (number: number): number | undefined =>
      Number.isFinite(number) ? (choose.dice.chance(0.7) ? Math.round(number) : number) : undefined;
    const rewrite = (): readonly Move[] | undefined =>
      this.rewrite((value) => (Number(value) === have ? want : undefined));
    const extrapolated = (): readonly Move[] | undefined => this.extrapolate(have, want);
    return [
      rewrite,
      rewrite,
      ...Array.from({ length: 4 }, () => extrapolated),
      () => this.rewrite((value) => (/^-?\d/.test(value) ? wholeIfAsked(guess(Number(value))) : undefined)),
      () => this.rewrite((value) => (/^-?\d/.test(value) ? wholeIfAsked(guess(Number(value))) : undefined)),
      () => this.prepare(() => ({ force: { random: choose.dice.chance(0.7) ? want : [want, want] } })),
      () => this.repeat(Math.abs(gap) || 1, []),
      () => this.repeat(Math.abs(gap) || 1, [{ wait: Math.abs(gap) < 6 ? choose.pick(["1s", "1m"]) : "1s" }]),
      () =>
        gap > 0 && gap < 8
          ? [
              ...Array.from({ length: gap }, (_, index) => [{ join: { player: `p${moves.length + index + 20}` } }]),
              ...moves,
            ]
          : undefined,
      () => (gap < 0 ? this.prepare((player) => ({ hurt: { player, amount: -gap } })) : undefined),
      () => (this.mayWaitLong && "wait" in (this.last.at(-1) ?? {}) ? [...moves, [{ wait: "20m" }]] : undefined),
    ];
  }
}

const ZONE_PREFIXES: Partial<Record<string, string>> = {
  LightContainment: "Lcz",
  HeavyContainment: "Hcz",
  Entrance: "Ez",
  Surface: "Outside",
};

/** `undefined` if nothing comes to mind. */
export function steer(lead: Lead, subject: string, choose: Choices, mayWaitLong: boolean): readonly Move[] | undefined {
  const { left, right } = lead.comparison;
  // Scripts mostly write the constant on the right.
  const [have, want] = choose.dice.chance(0.85) ? [left, right] : [right, left];
  const steering = new Steering(lead, choose, mayWaitLong);
  let ideas = steering.forAnything();
  if (typeof have === "number" && typeof want === "number") ideas = steering.forNumber(have, want);
  else if (isLiteral(have) && isLiteral(want) && typeof want !== "boolean")
    ideas = steering.forText(show(have), have === want ? choose.word(choose.typed, []) : show(want));
  const mixed = (some: readonly Idea[]): Idea[] => shuffled(some, () => choose.dice.real(0, 1));
  const fitting = choose.dice.chance(0.75) ? steering.forSubject(subject, have, want) : [];
  for (const idea of [...mixed(fitting), ...mixed(ideas)]) {
    const moves = idea();
    if (moves) return moves;
  }
  return undefined;
}

/** The same round, with another word in one of its commands. */
export function retyped(moves: readonly Move[], choose: Choices): readonly Move[] {
  const index = moves.findLastIndex((move) => move.some((step) => "command" in step));
  const at = moves[index]?.findIndex((step) => "command" in step);
  const words = index < 0 ? [] : valuesIn(moves[index][at]).filter(({ value }) => !/^p\d+$/.test(value));
  const word = words[Math.max(choose.dice.index(words.length), choose.dice.index(words.length))];
  return word
    ? moves.with(index, moves[index].with(at, word.replaced(choose.word(choose.typed, []), choose.dice.chance(0.5))))
    : moves;
}
