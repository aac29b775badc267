import { ScriptError, SoftError } from "../errors.js";
import type { Value } from "../values/value.js";

/** One global variable. Modules get theirs when they are linked, and then need no lookup. */
export class Cell {
  value: Value | undefined = undefined;
  /** It is one of the player variables, such as `@all`, and no script has deleted it. */
  predefined: boolean;

  constructor(
    readonly name: string,
    readonly isPlayerVariable: boolean,
  ) {
    this.predefined = isPlayerVariable;
  }
}

export function missing(name: string): never {
  const test = /^[$@*&]/.test(name) ? `, or test {VarExists ${name}}` : "";
  throw new SoftError(`The variable ${name} is not set here. Give it a value first${test}.`);
}

export function collide(name: string): never {
  throw new ScriptError(
    `Name collision: ${name} cannot be both a local and a global variable. To change the global one, write 'global ${name} = …'; otherwise rename one of them.`,
  );
}

export class Globals {
  private readonly cells = new Map<string, Cell>();

  constructor(playerVariables: readonly string[]) {
    for (const name of playerVariables) this.cells.set(name, new Cell(name, true));
  }

  cell(name: string): Cell {
    let cell = this.cells.get(name);
    if (!cell) this.cells.set(name, (cell = new Cell(name, false)));
    return cell;
  }

  /** The cell of a global that exists now. */
  find(name: string): Cell | undefined {
    const cell = this.cells.get(name);
    return cell && (cell.value !== undefined || cell.predefined) ? cell : undefined;
  }

  names(): string[] {
    return [...this.cells.keys()].filter((name) => this.find(name));
  }

  reset(): void {
    for (const cell of this.cells.values()) {
      cell.value = undefined;
      cell.predefined = cell.isPlayerVariable;
    }
  }
}
