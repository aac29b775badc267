// Finds what a guessed name stands for, by its words as well as by its spelling.
import MiniSearch from "minisearch";
import { nearest } from "../../runtime/nearest.js";
import { ALSO_CALLED, SYNONYMS, WEAK_WORDS } from "./vocabulary.js";
import { lettersOf, stemOf, stemsOf, wordsOf } from "./words.js";

export interface Candidate {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary?: string;
}

/** One way to call a candidate: its name, or an alias. */
interface Title {
  readonly id: number;
  readonly name: string;
  readonly title: string;
  readonly summary?: string;
}

/** How well one word of a guess fits a title, and the title's word that it fits. */
interface Fit {
  readonly strength: number;
  readonly term?: string;
}

const STRENGTH = { same: 1, synonym: 0.85, misspelt: 0.75, inSummary: 0.45, alias: 0.97, weakWord: 0.3 };
const GOOD_ENOUGH = 0.58;
/** A candidate is offered beside the best one if it has this share of its score. */
const NEARLY_AS_GOOD = 0.85;
const MOST_HINTS = 3;
const LONGEST_GUESS = 64;
const MOST_INDEXES = 32;

const WEAK = new Set(stemsOf(WEAK_WORDS));
const weightOf = (stem: string): number => (WEAK.has(stem) ? STRENGTH.weakWord : 1);
const totalWeight = (stems: readonly string[]): number => stems.reduce((sum, stem) => sum + weightOf(stem), 0);

let synonymGroups: string[][] | undefined;

function synonymsOf(stem: string): string[] {
  synonymGroups ??= SYNONYMS.map(stemsOf);
  return synonymGroups.filter((group) => group.includes(stem)).flat();
}

export class NameSearch {
  private readonly titles: Title[] = [];
  private readonly index = new MiniSearch<Title>({
    fields: ["title", "summary"],
    tokenize: wordsOf,
    processTerm: stemOf,
    searchOptions: { tokenize: (stem) => [stem], processTerm: (stem) => stem },
  });

  constructor(candidates: readonly Candidate[]) {
    for (const { name, aliases = [], summary } of candidates) {
      const others = ALSO_CALLED.get(name.replace("-> ", ""))?.split(", ") ?? [];
      for (const title of [name, ...aliases, ...others])
        this.titles.push({ id: this.titles.length, name, title, summary: title === name ? summary : undefined });
    }
    this.index.addAll(this.titles);
  }

  /** A word that nobody uses is more likely a slip of the finger than another word for something. */
  knowsWordsOf(guess: string): boolean {
    return stemsOf(guess).every((stem) => this.knows(stem));
  }

  private knows(stem: string): boolean {
    return WEAK.has(stem) || synonymsOf(stem).length > 0 || this.index.search(stem).length > 0;
  }

  /** By the id of each title that it fits. */
  private fitsOf(stem: string): Map<number, Fit> {
    const synonyms = synonymsOf(stem);
    const isLoose = stem.length > 3 && !this.knows(stem);
    const own = { queries: [stem], prefix: isLoose, fuzzy: isLoose && 0.25 };
    const fits = new Map<number, Fit>();
    for (const { id, match } of this.index.search({ queries: [own, ...synonyms] })) {
      for (const [term, fields] of Object.entries(match)) {
        const isInTitle = fields.includes("title");
        const likeness = term === stem ? STRENGTH.same : synonyms.includes(term) ? STRENGTH.synonym : STRENGTH.misspelt;
        const strength = isInTitle ? likeness : likeness * STRENGTH.inSummary;
        if (strength > (fits.get(id)?.strength ?? 0)) fits.set(id, { strength, term: isInTitle ? term : undefined });
      }
    }
    return fits;
  }

  /** Each name that fits at all, with a score of about 0 to 1, the best first. */
  rank(guess: string): [name: string, score: number][] {
    const stems = stemsOf(guess);
    const fitsByWord = stems.map((stem) => this.fitsOf(stem));
    const scores = new Map<string, number>();
    for (const { id, name, title } of this.titles) {
      const fits = fitsByWord.map((each) => each.get(id));
      if (!fits.some(Boolean)) continue;
      const found = fits.reduce((sum, fit, at) => sum + (fit?.strength ?? 0) * weightOf(stems[at]), 0);
      const own = stemsOf(title);
      const explained = totalWeight(own.filter((stem) => fits.some((fit) => fit?.term === stem))) / totalWeight(own);
      const score = (found / totalWeight(stems)) * (0.6 + 0.4 * explained) * (title === name ? 1 : STRENGTH.alias);
      // RoundStart is RoundStarted rather than RoundStarting.
      const tense = /ing/.test(title) === /ing/.test(guess) ? 1 : 0.95;
      scores.set(name, Math.max(scores.get(name) ?? 0, score * tense));
    }
    return [...scores].sort(([, a], [, b]) => b - a);
  }
}

const searches = new Map<string, NameSearch>();

/** A file may have a thousand wrong names of one kind, so the index is kept. */
function searchAmong(candidates: readonly Candidate[]): NameSearch {
  const key = candidates.map(({ name }) => name).join(" ");
  if (searches.size > MOST_INDEXES) searches.clear();
  if (!searches.has(key)) searches.set(key, new NameSearch(candidates));
  return searches.get(key) as NameSearch;
}

/** Up to three names that the guess may stand for, the likeliest first. None if none is good. */
export function meant(guess: string, among: readonly (string | Candidate)[]): string[] {
  if (guess.length > LONGEST_GUESS) return [];
  const candidates = among.map((each) => (typeof each === "string" ? { name: each } : each));
  const names = candidates.map(({ name }) => name).filter((name) => name !== guess);
  const letters = lettersOf(guess);
  const same = names.find((name) => lettersOf(name) === letters);
  if (same !== undefined) return [same];

  const search = searchAmong(candidates);
  const respelt = nearest(guess, names, Math.ceil(letters.length / 4));
  if (respelt !== undefined && !search.knowsWordsOf(guess)) return [respelt];

  const ranked = search.rank(guess).filter(([name, score]) => name !== guess && score >= GOOD_ENOUGH);
  if (ranked.length === 0) return respelt === undefined ? [] : [respelt];
  const good = ranked.filter(([, score]) => score >= ranked[0][1] * NEARLY_AS_GOOD);
  return good.slice(0, MOST_HINTS).map(([name]) => name);
}
