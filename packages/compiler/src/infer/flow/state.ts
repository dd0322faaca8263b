// What each variable holds at one point of a function. Branches are walked one after the other,
// and undone through a log, so that none costs more than what it changes.
import { derived, fixed, flow, variable, type Cell } from "../cells";
import type { Binding } from "../scope";
import { ANY, union, unlessNumeric } from "../types";

/** Values that arithmetic has joined: either all of them are bigints, or none is. */
export class Group {}

type Key = Binding | Group;

export interface Value {
  readonly cell: Cell;
  /** Changes with each assignment, and stays when more is learned about the same value. */
  readonly version: number;
  readonly group?: Group;
}

interface Entry extends Value {
  /** How many regions were open when it was made. */
  readonly depth: number;
}

/** What a path has changed. Undefined for one that never gets to its end. */
export type Changes = ReadonlyMap<Key, Value> | undefined;

export const NO_CHANGES: Changes = new Map();

const isReassigned = (key: Key): key is Binding =>
  !(key instanceof Group) && (key.kind === "var" || key.sources.length > 1);

export class State {
  isReachable = true;
  private readonly entries = new Map<Key, Entry | undefined>();
  private readonly log: [Key, Entry | undefined][] = [];
  /** For each open region, all that it assigns to each variable. */
  private readonly regions: Map<Binding, Cell>[] = [];
  private versions = 0;

  /** `anywhere` gives what a variable can hold regardless of the point. */
  constructor(private readonly anywhere: (binding: Binding) => Cell) {}

  read(binding: Binding): Value {
    const value = this.lookUp(binding);
    if (!value.group) return value;
    return { ...value, cell: derived(value.cell, this.lookUp(value.group).cell, unlessNumeric) };
  }

  write(binding: Binding, cell: Cell, group?: Group): void {
    if (this.regions.length > 0 && isReassigned(binding))
      flow(cell, this.assignedIn(this.regions.length - 1, binding));
    this.set(binding, { cell, version: ++this.versions, group });
  }

  /** Learns more about the value that was read as `read`, unless it has been replaced since. */
  refine(binding: Binding, read: Value, narrow: (cell: Cell) => Cell, group?: Group): void {
    const value = this.read(binding);
    if (value.version !== read.version) return;
    const cell = narrow(value.cell);
    if (value.group) this.limit(value.group, cell);
    this.set(binding, { cell, version: value.version, group: group ?? value.group });
  }

  /** A group holds bigints only if this member may be one. */
  limit(group: Group, member: Cell): void {
    this.set(group, { cell: derived(this.lookUp(group).cell, member, unlessNumeric), version: 0 });
  }

  /** Walks one path, and returns to where it started. */
  branch(start: Changes, walk?: () => void): Changes {
    const [length, wasReachable] = [this.log.length, this.isReachable];
    this.isReachable = true;
    this.apply(start);
    walk?.();
    const changes = new Map<Key, Value>();
    while (this.log.length > length) {
      const [key, old] = this.log.pop()!;
      if (!changes.has(key)) changes.set(key, this.entries.get(key)!);
      this.entries.set(key, old);
    }
    const hasEnded = this.isReachable;
    this.isReachable = wasReachable;
    return hasEnded ? changes : undefined;
  }

  apply(changes: Changes): void {
    if (!changes) this.isReachable = false;
    else for (const [key, value] of changes) this.set(key, value);
  }

  /** What holds after either of two paths from here. */
  join(first: Changes, second: Changes): Changes {
    if (!first || !second) return first ?? second;
    const joined = new Map<Key, Value>();
    for (const [changes, others] of [
      [first, second],
      [second, first],
    ]) {
      for (const [key, value] of changes) {
        if (joined.has(key)) continue;
        const other = others.get(key) ?? this.lookUp(key);
        const isSame = value.version === other.version;
        if (isSame && !others.has(key)) continue;
        joined.set(key, {
          cell: derived(value.cell, other.cell, union),
          version: isSame ? value.version : ++this.versions,
          group: value.group === other.group ? value.group : undefined,
        });
      }
    }
    return joined;
  }

  /**
   * Walks code that may repeat, or be left at any point. At its start and after it, a variable
   * holds what it held before or anything that the code assigns.
   */
  region(walk: () => void): void {
    this.regions.push(new Map());
    this.branch(NO_CHANGES, walk);
    for (const [binding, assigned] of this.regions.pop()!)
      this.write(binding, derived(this.read(binding).cell, assigned, union));
  }

  private lookUp(key: Key): Value {
    const entry = this.entries.get(key);
    if (!entry) return { cell: key instanceof Group ? fixed(ANY) : this.anywhere(key), version: 0 };
    if (entry.depth === this.regions.length || !isReassigned(key)) return entry;
    const cell = derived(entry.cell, this.assignedIn(entry.depth, key), union);
    return { cell, version: entry.version };
  }

  private assignedIn(depth: number, binding: Binding): Cell {
    let cell = this.regions[depth].get(binding);
    if (!cell) this.regions[depth].set(binding, (cell = variable()));
    return cell;
  }

  private set(key: Key, { cell, version, group }: Value): void {
    this.log.push([key, this.entries.get(key)]);
    this.entries.set(key, { cell, version, group, depth: this.regions.length });
  }
}
