import { generate } from "@babel/generator";
import type { Program } from "@babel/types";
import { SourceMapGenerator, type Mapping } from "source-map";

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

/** Babel prints the code and tells where each part came from. `source-map` writes that down as the map. */
export function generateModule(program: Program, file: string, sourceText: string): Emitted {
  const printed = generate(program, { sourceMaps: true, sourceFileName: file, jsescOption: { minimal: true } });
  const writer = new SourceMapGenerator({ skipValidation: true });
  // Babel's types leave this documented field out.
  for (const mapping of (printed as unknown as { rawMappings: Mapping[] }).rawMappings) writer.addMapping(mapping);
  const { names, mappings } = writer.toJSON();
  return {
    code: `${printed.code}\n`,
    map: { version: 3, sources: [file], sourcesContent: [sourceText], names, mappings },
  };
}
