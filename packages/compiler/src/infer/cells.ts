// A graph of type sets, kept at its least fixed point as edges are added. Each cell grows at most
// once per type bit, so the total work is linear in the number of edges.
import { ANY, type Types } from "./types";

export interface Cell {
  types: Types;
  /** Null for a cell that never changes. */
  readonly readers: Cell[] | null;
  /** How a derived cell follows its inputs. Without it, the cell is their union. */
  readonly derive?: () => Types;
}

const fixedCells = Array.from({ length: ANY + 1 }, (_, types): Cell => ({ types, readers: null }));

export function fixed(types: Types): Cell {
  return fixedCells[types];
}

/** A cell that holds whatever flows into it. */
export function variable(): Cell {
  return { types: 0, readers: [] };
}

export function derived(left: Cell, right: Cell, rule: (a: Types, b: Types) => Types): Cell {
  const types = rule(left.types, right.types);
  if (!left.readers && !right.readers) return fixed(types);
  const cell: Cell = { types, readers: [], derive: () => rule(left.types, right.types) };
  left.readers?.push(cell);
  right.readers?.push(cell);
  return cell;
}

export function flow(source: Cell, target: Cell): void {
  source.readers?.push(target);
  const grown: Cell[] = [];
  const widen = (cell: Cell, types: Types): void => {
    if ((types & ~cell.types) === 0) return;
    cell.types |= types;
    grown.push(cell);
  };
  widen(target, source.types);
  for (let cell = grown.pop(); cell; cell = grown.pop()) {
    for (const reader of cell.readers ?? []) widen(reader, reader.derive?.() ?? cell.types);
  }
}
