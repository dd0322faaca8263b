// Narrows a benchmark from the command line, so that a run for tuning takes seconds.

export interface Selection {
  engines?: string;
  operations?: string;
  sizes?: string;
  programs?: string;
}

/** The items whose names are in the option's comma-separated list, or all if it is not given. */
export function select<Item>(
  selection: Selection,
  option: keyof Selection,
  items: Item[],
  nameOf: (item: Item) => string = String,
): Item[] {
  const wanted = selection[option]?.split(",");
  if (!wanted) return items;
  const names = items.map(nameOf);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`--${option} has no "${unknown}". It takes: ${names.join(", ")}.`);
  return items.filter((item) => wanted.includes(nameOf(item)));
}
