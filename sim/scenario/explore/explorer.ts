// The search for errors. It keeps each round that gets somewhere new, and plays on from those.

import { mentionedWords, testedWords } from "../../../compiler/analyse/vocabulary.js";
import { Folder } from "../../../compiler/lint/folder.js";
import { statementLines, toModule } from "../../../compiler/modules.js";
import type { Unit } from "../../../compiler/project.js";
import { Dice } from "../../../runtime/engine/dice.js";
import type { CompiledModule, Entry } from "../../../runtime/engine/module.js";
import { lineOf } from "../../../runtime/engine/module.js";
import { seededRandom } from "../../random.js";
import type { FileCoverage } from "../run.js";
import { Choices } from "./choices.js";
import type { Brief } from "./director.js";
import { Director } from "./director.js";
import type { Comparison } from "./probes.js";
import { Probes } from "./probes.js";
import type { Finding, Move, RoundSettings, StepData } from "./round.js";
import { PlayedRound } from "./round.js";
import type { Lead } from "./steer.js";
import { retyped, steer } from "./steer.js";

export interface ExploreSettings extends Omit<RoundSettings, "modules" | "vocabulary"> {
  readonly players: number;
  readonly seed: number;
}

/** The start of a round that got somewhere new. */
export interface Path {
  readonly seed: number;
  readonly moves: readonly Move[];
  /** Where it did. */
  readonly file: string;
  /** Of virtual time. */
  readonly minutes: number;
}

interface Start extends Omit<Path, "minutes"> {
  readonly isSteered: boolean;
}

/** What is known of one comparison in the scripts. */
interface Site {
  readonly outcomes: Set<boolean>;
  /** The smallest difference between its numbers so far. */
  closest: number;
  lead?: Lead;
  tries: number;
}

/** A comparison that has not turned after this many tries is left to chance. */
const MOST_TRIES = 24;
/** Virtual minutes for each round, times the runs that are waiting. Past that, long waits are put off. */
const WORK_IN_ROUND = 11;
const SHORT_MINUTES = 3;
const LONGEST_PATH = 400;
/** Far enough apart that two searches with nearby seeds share no round. */
const SEEDS_IN_SEARCH = 1_000_003;

export class Explorer {
  readonly coverage: readonly (FileCoverage & { readonly file: string; readonly ran: Set<number> })[];
  readonly paths: Path[] = [];
  readonly findings = new Map<string, Finding>();
  readonly roundSettings: RoundSettings;
  private readonly brief: Omit<Brief, "focus" | "mayWaitLong">;
  private readonly probes = new Probes();
  private readonly sites = new Map<number, Site>();
  private readonly choose: Choices;
  private played = 0;
  private workLeft = WORK_IN_ROUND * 100;
  /** The file in which the move in hand has got somewhere new. */
  private newIn: string | undefined;
  /** The comparisons of the move in hand that are worth coming back to. */
  private promising = new Map<Site, Comparison>();
  private round: PlayedRound | undefined;

  /** The units must have no errors, and are used up. Less is learnt of `built` modules, which cannot be probed. */
  constructor(
    units: readonly Unit[],
    private readonly settings: ExploreSettings,
    built: readonly CompiledModule[] = [],
  ) {
    const called = new Set([...new Folder(units).calledSections()].map(({ name }) => name));
    this.brief = {
      mostPlayers: settings.players,
      tested: testedWords(units),
      mentioned: mentionedWords(units),
      called,
    };
    this.coverage = units.map((unit) => ({
      path: unit.source.path,
      file: unit.file,
      lines: statementLines(unit),
      ran: new Set(),
    }));
    for (const unit of units) this.probes.insertInto(unit);
    this.probes.listener = (comparison) => this.noteComparison(comparison);
    const modules = [
      ...units.map((unit, index) => this.watched(toModule(unit, { coverage: true }), this.coverage[index].ran)),
      ...built.map((module) => this.watched(module, new Set())),
    ];
    const { budget, data, methods = [] } = settings;
    this.roundSettings = {
      budget,
      data,
      modules,
      methods: [...methods, ...this.probes.methods],
      vocabulary: this.brief.tested,
    };
    const commands = modules.flatMap(({ sections }) => sections).filter(({ trigger }) => trigger.kind === "command");
    this.choose = new Choices(
      new Dice(seededRandom(settings.seed ^ 0x5eed)),
      commands.flatMap(({ name }) => this.brief.tested[name] ?? []),
    );
  }

  async playRound(): Promise<void> {
    const { dice } = this.choose;
    const start = this.steered() ?? this.continued();
    const seed = start?.seed ?? (this.settings.seed % 2 ** 30) * SEEDS_IN_SEARCH + this.played;
    this.played++;
    const round = (this.round = new PlayedRound(seed, this.roundSettings));
    const focus = start?.file ?? this.unfinishedFile();
    const director = new Director(round.sim, dice, { ...this.brief, focus, mayWaitLong: this.workLeft > 0 });
    const moves: Move[] = [];
    round.sim.advance(0);
    for (const move of start?.moves ?? director.opening()) await this.play(round, move, moves);
    for (let left = start?.isSteered ? dice.whole(0, 3) : dice.whole(3, 16); left > 0; left--)
      await this.play(round, director.next(), moves);
    await this.play(round, director.closing(), moves);
    this.round = undefined;
    this.workLeft += WORK_IN_ROUND - (round.sim.time / 60_000) * (1 + round.sim.runtime.env.scheduler.sleeping);
    for (const [source, finding] of round.findings) {
      const known = this.findings.get(source);
      if (!known || (known.kind === "warning" && finding.kind === "error")) this.findings.set(source, finding);
    }
  }

  private async play(round: PlayedRound, move: Move, moves: Move[]): Promise<void> {
    const taken: StepData[] = [];
    for (const step of move) if (round.isPossible && (await round.perform(step))) taken.push(step);
    if (taken.length > 0) moves.push(taken);
    if (round.isPossible && moves.length <= LONGEST_PATH) {
      const path = { seed: round.seed, moves: [...moves], minutes: round.sim.time / 60_000 };
      if (this.newIn !== undefined) this.paths.push({ ...path, file: this.newIn });
      for (const [site, comparison] of this.promising)
        site.lead = { ...path, comparison, earlier: site.lead && { ...site.lead, earlier: undefined } };
    }
    this.newIn = undefined;
    this.promising.clear();
  }

  private watched(module: CompiledModule, ran: Set<number>): CompiledModule {
    const note = (line: number): void => {
      if (ran.has(line) || !this.round?.isPossible) return;
      ran.add(line);
      this.newIn = module.file;
    };
    const started = new Set<number>();
    const noting =
      (entry: Entry, index: number): Entry =>
      (input) => {
        if (!started.has(index) && this.round) this.newIn = module.file;
        if (this.round) started.add(index);
        return entry(input);
      };
    return {
      ...module,
      link: (imports, rt) => module.link(imports, { ...rt, cover: (place) => note(lineOf(place)) }).map(noting),
    };
  }

  private noteComparison(comparison: Comparison): void {
    const { left, right, outcome } = comparison;
    let site = this.sites.get(comparison.site);
    if (site?.outcomes.size === 2 || !this.round?.isPossible) return;
    if (!site) this.sites.set(comparison.site, (site = { outcomes: new Set(), closest: Infinity, tries: 0 }));
    const distance = typeof left === "number" && typeof right === "number" ? Math.abs(left - right) : Infinity;
    if (!site.outcomes.has(outcome) || distance < site.closest) {
      this.newIn = this.probes.sites[comparison.site].file;
      site.outcomes.add(outcome);
      site.closest = Math.min(site.closest, distance);
      site.tries = 0;
      this.promising.set(site, comparison);
      // A fresh way there now and then helps where the first one leaves nothing to change.
    } else if (site.closest === distance && site.tries % 6 === 5) this.promising.set(site, comparison);
  }

  /** Tries to turn the comparison that has been tried least. */
  private steered(): Start | undefined {
    if (this.choose.dice.chance(0.5)) return undefined;
    const open = [...this.sites.values()].filter(
      ({ outcomes, lead, tries }) =>
        outcomes.size === 1 && lead && (tries < 2 || this.canAfford(lead)) && tries < MOST_TRIES,
    );
    for (const site of open.sort((a, b) => a.tries - b.tries)) {
      const lead = site.lead as Lead;
      const { file, subject } = this.probes.sites[lead.comparison.site];
      this.choose.mentioned = this.brief.mentioned.get(file) ?? [];
      const moves = steer(lead, subject, this.choose, this.workLeft > 0);
      site.tries++;
      if (moves) return { seed: lead.seed, moves, file, isSteered: true };
    }
    return undefined;
  }

  /** A path into a file that still has lines to reach, the later ones more likely. */
  private continued(): Start | undefined {
    const { dice } = this.choose;
    const file = this.unfinishedFile();
    const paths = this.paths.filter((path) => path.file === file && this.canAfford(path));
    if (paths.length === 0 || dice.chance(0.25)) return undefined;
    const path = paths[Math.max(dice.index(paths.length), dice.index(paths.length))];
    if (dice.chance(0.15)) return { ...path, moves: retyped(path.moves, this.choose), isSteered: false };
    // Without its last move, the round can take another turn at that point.
    return { ...path, moves: dice.chance(0.3) ? path.moves.slice(0, -1) : path.moves, isSteered: false };
  }

  private canAfford({ minutes }: Pick<Path, "minutes">): boolean {
    return minutes < SHORT_MINUTES || this.workLeft > 0;
  }

  private unfinishedFile(): string | undefined {
    const { dice } = this.choose;
    const unfinished = this.coverage.filter(({ lines, ran }) => ran.size < lines.length);
    return dice.pick(
      unfinished.length > 0 && dice.chance(0.7) ? unfinished : this.roundSettings.modules.map(({ file }) => ({ file })),
    )?.file;
  }
}
