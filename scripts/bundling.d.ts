import type { BuildOptions, Metafile } from "esbuild";

export const FOR_BROWSERS: BuildOptions & { external: string[] };
export function licencesIn(...metafiles: Metafile[]): string;
