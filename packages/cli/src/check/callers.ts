// Where a local function is called from, if all its calls are in sight.
import type { Analysis } from "@anybigint/compiler";
import * as t from "@babel/types";

type Link = t.TraversalAncestors[number];

export class Callers {
  /** Both are built on first use, since most files have nothing to report. */
  private parents: Map<t.Node, Link> | undefined;
  private calls: Map<t.Node, t.CallExpression[]> | undefined;

  constructor(
    private readonly program: t.Program,
    private readonly analysis: Analysis,
  ) {}

  /** The ancestors of each call. Undefined if the function may be called from anywhere. */
  of(node: t.Function): t.TraversalAncestors[] | undefined {
    return (this.calls ??= this.findCalls()).get(node)?.map((call) => this.ancestorsOf(call));
  }

  private findCalls(): Map<t.Node, t.CallExpression[]> {
    const found = new Map<t.Node, t.CallExpression[]>();
    for (const { sources, calls, escapes, opaque } of this.analysis.facts.bindings) {
      const [source] = sources;
      // One that nobody calls here may be meant for another script.
      if (escapes || opaque || calls.length === 0 || sources.length !== 1) continue;
      if (source.kind !== "expression") continue;
      // A function expression's own name is one of two ways to it.
      if (!t.isFunctionExpression(source.node) || !source.node.id) found.set(source.node, calls);
    }
    return found;
  }

  private ancestorsOf(node: t.Node): t.TraversalAncestors {
    if (!this.parents) {
      const parents = (this.parents = new Map());
      t.traverse(this.program, (child, ancestors) => void parents.set(child, ancestors.at(-1)));
    }
    const ancestors: t.TraversalAncestors = [];
    for (let link = this.parents.get(node); link; link = this.parents.get(link.node)) {
      ancestors.push(link);
    }
    return ancestors.reverse();
  }
}
