// Which calls in compiled code give a bigint. Inference sees only an unknown function there.
import { isMember, propertyName, rules, withoutReceiver, type Analysis } from "@anybigint/compiler";
import * as t from "@babel/types";

/** Aliases and branches to follow. The limit also ends cycles. */
export const MAX_STEPS = 12;

const OPERATORS = [...rules.arithmetic.values(), ...rules.unary.values()];
const MAKERS = new Set([
  "literal",
  "toBigInt",
  "asIntN",
  "asUintN",
  ...rules.fusedAsUintN.values(),
  ...OPERATORS.flatMap(({ any, bigints }) => (any === bigints ? [] : [bigints])),
]);
/** They give a bigint if an operand is one. */
const PASSERS = new Set([
  ...OPERATORS.map(({ any }) => any),
  ...rules.fusedLeft.values(),
  ...rules.fusedRight.values(),
]);

const isRuntime = (node: t.Node | null | undefined): boolean =>
  t.isStringLiteral(node) && /^@?anybigint\/runtime$/.test(node.value);

export class CompiledCalls {
  private readonly imported = new Map<string, string>();

  constructor(
    program: t.Program,
    private readonly analysis: Analysis,
  ) {
    for (const node of program.body) {
      if (!t.isImportDeclaration(node) || !isRuntime(node.source)) continue;
      for (const specifier of node.specifiers) {
        if (!t.isImportSpecifier(specifier) || !t.isIdentifier(specifier.imported)) continue;
        this.imported.set(specifier.local.name, specifier.imported.name);
      }
    }
  }

  /** "always", or "withOperand" if one of the arguments must be a bigint. */
  givesBigInt({ callee, arguments: args }: t.CallExpression): "always" | "withOperand" | undefined {
    const name = this.helperName(callee, MAX_STEPS);
    if (name) return MAKERS.has(name) ? "always" : PASSERS.has(name) ? "withOperand" : undefined;
    // A minified bundle has no names. `literal` takes one call more than `toBigInt` to get there.
    const calls =
      args.length === 1 && t.isLiteral(t.isUnaryExpression(args[0]) ? args[0].argument : args[0])
        ? 2
        : 1;
    return this.callsNative(callee, calls) ? "always" : undefined;
  }

  /** The one value that a variable is given, also where `var x; x = value` splits that. */
  valueOf(node: t.Node): t.Node | undefined {
    const binding = this.analysis.facts.references.get(node)?.binding;
    if (!binding || binding.opaque) return undefined;
    if (binding.sources.some(({ kind }) => kind !== "types" && kind !== "expression")) return;
    const given = binding.sources.flatMap((source) => ("node" in source ? [source.node] : []));
    if (given.length !== 1 || (binding.sources.length > 1 && binding.kind !== "var")) return;
    return t.isAssignmentExpression(given[0], { operator: "=" }) ? given[0].right : given[0];
  }

  private helperName(callee: t.Node | undefined, steps: number): string | undefined {
    if (!callee || steps === 0) return undefined;
    const node = withoutReceiver(callee);
    if (isMember(node)) return this.holdsRuntime(node.object) ? propertyName(node) : undefined;
    if (!t.isIdentifier(node)) return undefined;
    const isImport = this.analysis.facts.references.get(node)?.binding.kind === "import";
    return isImport ? this.imported.get(node.name) : this.helperName(this.valueOf(node), steps - 1);
  }

  private holdsRuntime(node: t.Node): boolean {
    if (t.isIdentifier(node) && node.name.startsWith("_anybigint")) return true;
    const value = this.valueOf(node) ?? node;
    return t.isCallExpression(value) && isRuntime(value.arguments[0]);
  }

  private resultsOf(callee: t.Node): t.Node[] {
    const branches = (node: t.Node): t.Node[] =>
      t.isConditionalExpression(node)
        ? [node.consequent, node.alternate].flatMap(branches)
        : [node];
    const { functions } = this.analysis.facts;
    return functions.get(this.valueOf(callee) ?? callee)?.returned.flatMap(branches) ?? [];
  }

  /** Whether the function may return the result of the runtime's `NativeBigInt(...)`. */
  private callsNative(callee: t.Node, calls: number): boolean {
    return this.resultsOf(callee).some(
      (result) =>
        t.isCallExpression(result) &&
        (this.isNativeIfAny(result.callee) ||
          (calls > 1 && this.callsNative(result.callee, calls - 1))),
    );
  }

  /** A variable that holds `test ? BigInt : undefined`, perhaps by way of a function. */
  private isNativeIfAny(node: t.Node): boolean {
    const value = this.valueOf(node);
    const choices = t.isCallExpression(value)
      ? this.resultsOf(value.callee)
      : t.isConditionalExpression(value)
        ? [value.consequent, value.alternate]
        : [];
    const [first, second] = choices.map((choice) => this.analysis.globalPath(choice));
    const isAbsent =
      second === "undefined" || t.isUnaryExpression(choices[1], { operator: "void" });
    return choices.length === 2 && first === "BigInt" && isAbsent;
  }
}
