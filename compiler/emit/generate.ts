// Babel's nodes and mappings take a hundred times the memory of the code, so a long module is printed in pieces.
import { generate } from "@babel/generator";
import { noteCompiling } from "../../runtime/memory.js";
import { literal, statement, t } from "./js.js";
import { MapWriter } from "./map-writer.js";

export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Emitted {
  readonly code: string;
  readonly map: SourceMap;
}

interface Piece {
  readonly code: string;
  /** Five numbers for each: its line and column in the code, those in the script, and its index in `names` or -1. */
  readonly mappings: Int32Array;
  readonly names: readonly string[];
  /** How far its first line is indented already. */
  readonly ownIndent: number;
}

/** Babel's types leave this result out. A line's segments hold a column, a source, a line, a column and a name. */
interface Decoded {
  readonly decodedMap: { readonly mappings: number[][][]; readonly names: string[] };
}

const NODES_IN_A_PIECE = 2000;
const OBJECTS_IN_A_PIECE = 200;
const DEEPEST_INDENT = 40;
/** No other line can look like this: no name has a `#`, and Babel escapes the line breaks in a text. */
const STAND_IN = /^( *)#piece(\d+);?$/;

export class Printer {
  /** How many nodes have been made so far, roughly. */
  nodes = 0;
  private readonly pieces: Piece[] = [];

  constructor(private readonly file: string) {}

  /** Prints these now, and gives the statement that stands in for them. */
  printEarly(statements: t.Statement[]): t.Statement {
    return statement(this.standInFor(this.print(statements)));
  }

  /** A list of plain objects, none of them empty. An object with one key stands in for each piece. */
  objects(values: readonly object[]): t.Expression {
    const pieces: t.Expression[] = [];
    for (let start = 0; start < values.length; start += OBJECTS_IN_A_PIECE) {
      const piece = this.print([statement(literal(values.slice(start, start + OBJECTS_IN_A_PIECE)))]);
      const withinBrackets = piece.code.split("\n").slice(1, -1).join("\n");
      const key = this.standInFor({ ...piece, code: withinBrackets, ownIndent: 2 });
      pieces.push(t.objectExpression([t.objectProperty(key, key, false, true)]));
    }
    return t.arrayExpression(pieces);
  }

  /** Babel prints the code and tells where each part came from. `source-map` writes that down as the map. */
  finish(statements: t.Statement[], sourceText: string): Emitted {
    const writer = new MapWriter(this.file);
    const parts: string[] = [];
    let lineInModule = 1;

    const write = ({ code, mappings, names }: Piece, indent: string): void => {
      noteCompiling(mappings.length / 5);
      const own: string[] = [];
      let at = 0;
      const endPart = (): void => {
        if (own.length > 0) parts.push(own.splice(0).join("\n"));
      };
      code.split("\n").forEach((text, line) => {
        const standIn = STAND_IN.exec(text);
        for (; mappings[at] === line; at += 5) {
          const generated = { line: lineInModule, column: indent.length + mappings[at + 1] };
          const original = { line: mappings[at + 2] + 1, column: mappings[at + 3] };
          if (!standIn) writer.add(generated, original, names[mappings[at + 4]]);
        }
        if (standIn) {
          endPart();
          const piece = this.pieces[Number(standIn[2])];
          write(piece, (indent + standIn[1]).slice(piece.ownIndent, DEEPEST_INDENT));
        } else {
          own.push(indent + text);
          lineInModule++;
        }
      });
      endPart();
    };

    write(this.print(statements), "");
    return {
      code: [...parts, ""].join("\n"),
      map: { version: 3, sources: [this.file], sourcesContent: [sourceText], ...writer.finish() },
    };
  }

  private standInFor(piece: Piece): t.Identifier {
    noteCompiling(NODES_IN_A_PIECE);
    return { type: "Identifier", name: `#piece${this.pieces.push(piece) - 1}` };
  }

  private print(statements: t.Statement[]): Piece {
    const options = { sourceMaps: true, sourceFileName: this.file, jsescOption: { minimal: true } };
    const printed = generate(t.program(statements, [], "module"), options);
    const { mappings, names } = (printed as unknown as Decoded).decodedMap;
    const numbers: number[] = [];
    mappings.forEach((segments, line) => {
      for (const each of segments) if (each.length > 1) numbers.push(line, each[0], each[2], each[3], each[4] ?? -1);
    });
    return { code: printed.code, mappings: Int32Array.from(numbers), names, ownIndent: 0 };
  }
}

/** A growing list of statements, which are printed whenever there are enough for a piece. */
export class Statements {
  private readonly standIns: t.Statement[] = [];
  private readonly unprinted: t.Statement[] = [];
  private printedAt: number;

  constructor(private readonly printer: Printer) {
    this.printedAt = printer.nodes;
  }

  add(statements: readonly t.Statement[]): void {
    for (const each of statements) this.unprinted.push(each);
    if (this.printer.nodes - this.printedAt < NODES_IN_A_PIECE || this.unprinted.length === 0) return;
    this.standIns.push(this.printer.printEarly(this.unprinted.splice(0)));
    this.printedAt = this.printer.nodes;
  }

  get all(): t.Statement[] {
    return this.standIns.concat(this.unprinted);
  }
}
