import { SourceMapGenerator, type Position } from "source-map";

/** `source-map` keeps an object for each mapping until it is asked for the text, so it is asked this often. */
const BATCH = 20_000;

/** Writes down the mappings of one script, which must come in the order of the code. */
export class MapWriter {
  private generator = new SourceMapGenerator({ skipValidation: true });
  private readonly batches: string[] = [];
  private names: string[] = [];
  private count = 0;
  /** The line of the code that is the generator's first. */
  private firstLine = 1;
  private line = 1;
  private original: Position = { line: 1, column: 0 };
  private name: string | undefined;

  constructor(private readonly source: string) {}

  add(generated: Position, original: Position, name: string | undefined): void {
    if (generated.line > this.line && this.count > BATCH + this.names.length) this.startBatch();
    this.count++;
    this.line = generated.line;
    this.original = original;
    this.name = name ?? this.name;
    this.map({ line: generated.line - this.firstLine + 1, column: generated.column }, original, name);
  }

  finish(): { names: string[]; mappings: string } {
    this.endBatch();
    return { names: this.names, mappings: this.batches.join("") };
  }

  private map(generated: Position, original: Position, name: string | undefined): void {
    this.generator.addMapping({ generated, original, source: this.source, name });
  }

  private endBatch(): void {
    const { names, mappings } = this.generator.toJSON();
    this.names = names;
    this.batches.push(this.batches.length === 0 ? mappings : mappings.slice(mappings.indexOf(";")));
  }

  /**
   * A mapping is written as its difference from the last. So a batch starts with a line that tells the generator of
   * every name and of the last place, and that is left out of the result.
   */
  private startBatch(): void {
    this.endBatch();
    this.generator = new SourceMapGenerator({ skipValidation: true });
    this.count = 0;
    this.firstLine = this.line;
    [...this.names, this.name].forEach((name, column) => this.map({ line: 1, column }, this.original, name));
  }
}
