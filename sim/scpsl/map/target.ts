interface Labelled {
  readonly label: string;
  readonly zone: string;
}

/** Names some rooms or doors for the trace: `all`, a zone, or each of them. `pool` is what `all` stands for. */
export function targetOf(things: readonly Labelled[], pool: readonly Labelled[]): string {
  if (things.length === 1) return things[0].label;
  const isExactly = (group: readonly Labelled[]): boolean =>
    group.length === things.length && group.every((each, index) => each === things[index]);
  if (isExactly(pool)) return "all";
  const { zone } = things[0];
  return isExactly(pool.filter((each) => each.zone === zone)) ? zone : things.map(({ label }) => label).join(", ");
}
