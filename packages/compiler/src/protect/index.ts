// Shields native bigints from later passes that take every operand for a Number.
//
//   a ** b    _pow(a, b)
//   a ** 2    unchanged: a bigint would throw either way
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { copyTree, isTypeOnly, visitChildren } from "../ast/children";
import { isMember, unwrap } from "../ast/inspect";
import { analyse, mayCoerceToBigInt, type Analysis } from "../infer";
import { declaredNames, freshName } from "../names";
import type { FileSettings, Syntax } from "../settings";
import { assignPower, powerHelper } from "./power";
import { findPowers } from "./repair";
import { updateThroughVariable } from "./update";

/** What a later pass would rewrite. */
export interface LaterTransforms {
  /** `a ** b`, to `Math.pow(a, b)`. */
  power: boolean;
  /** `super.x++`, to an addition of the Number 1. */
  superUpdate: boolean;
  /** `exported++`, likewise. */
  exportUpdate: boolean;
}

function exportedNames(program: t.Program, types: Syntax): Set<string> {
  const names = program.body.flatMap((node) => {
    if (node.type !== "ExportNamedDeclaration" || node.source) return [];
    if (node.declaration) return Object.keys(types.getOuterBindingIdentifiers(node.declaration));
    return node.specifiers.map((specifier) => (specifier as t.ExportSpecifier).local.name);
  });
  return new Set(names);
}

class Protection {
  changed = false;
  powerName: string | undefined;
  private readonly exported: Set<string>;
  private analysed: Analysis | undefined;
  private taken: Set<string> | undefined;
  /** Nodes to rewrite. All are chosen first, since the analysis is of the file as written. */
  private readonly chosen = new Set<t.Node>();

  constructor(
    private readonly program: t.Program,
    private readonly settings: FileSettings,
    private readonly transforms: LaterTransforms,
    repairs: boolean,
  ) {
    this.exported = transforms.exportUpdate ? exportedNames(program, settings.types) : new Set();
    this.choose(program);
    if (repairs)
      for (const node of findPowers(program, settings, () => this.analysis)) this.chosen.add(node);
    if (this.chosen.size > 0) this.rewrite(program);
  }

  get analysis(): Analysis {
    return (this.analysed ??= analyse(
      this.program,
      this.settings.types,
      this.settings.filename,
      this.settings,
    ));
  }

  private readonly fresh = (base: string): string =>
    freshName((this.taken ??= new Set(this.analysis.facts.names)), base);

  private isExported(node: t.Node): boolean {
    if (node.type !== "Identifier" || !this.exported.has(node.name)) return false;
    const { references, topLevel } = this.analysis.facts;
    return references.get(node)?.binding === topLevel.get(node.name);
  }

  /** The operands of an expression that a later pass would rewrite. */
  private affectedOperands(node: t.Node): t.Node[] {
    if (node.type === "BinaryExpression" || node.type === "AssignmentExpression") {
      return this.transforms.power && node.operator.startsWith("**") ? [node.left, node.right] : [];
    }
    if (node.type !== "UpdateExpression") return [];
    const target = unwrap(node.argument);
    const isAffected = isMember(target)
      ? this.transforms.superUpdate && target.object.type === "Super"
      : !node.prefix && this.isExported(target);
    return isAffected ? [target] : [];
  }

  private readonly choose = (node: t.Node): void => {
    // TypeScript folds an enum's constants as written.
    if (isTypeOnly(node) || node.type === "TSEnumDeclaration") return;
    const operands = this.affectedOperands(node);
    const mayBeBig = (operand: t.Node): boolean => mayCoerceToBigInt(this.analysis.typeOf(operand));
    if (operands.length > 0 && operands.every(mayBeBig)) this.chosen.add(node);
    visitChildren(node, this.settings.types.VISITOR_KEYS, this.choose);
  };

  private helper(): t.Identifier {
    return build.identifier((this.powerName ??= this.fresh("pow")));
  }

  private readonly power = (base: t.Expression, exponent: t.Expression): t.Expression =>
    build.call(this.helper(), [base, exponent]);

  private readonly rewrite = (node: t.Node): t.Node => {
    visitChildren(node, this.settings.types.VISITOR_KEYS, this.rewrite);
    if (!this.chosen.has(node)) return node;
    this.changed = true;
    if (node.type === "UpdateExpression") {
      return build.inPlaceOf(node, updateThroughVariable(node, this.fresh));
    }
    if (node.type === "AssignmentExpression") {
      return build.inPlaceOf(node, assignPower(node, this.power, this.fresh));
    }
    if (node.type !== "BinaryExpression") return build.inPlaceOf(node, this.helper());
    const { left, right } = node;
    return build.inPlaceOf(node, this.power(left as t.Expression, right));
  };
}

/** Returns whether the file changed. With `repairs`, `Math.pow` counts as a `**` that came too late. */
export function protect(
  program: t.Program,
  settings: FileSettings,
  transforms: LaterTransforms,
  repairs: boolean,
): boolean {
  if (!repairs && !Object.values(transforms).includes(true)) return false;
  const protection = new Protection(program, settings, transforms, repairs);
  if (protection.powerName) {
    const helper = powerHelper(protection.powerName, declaredNames(protection.analysis.facts));
    // Lowering may follow, and knows each node by its identity.
    program.body.push(copyTree(helper, settings.types.VISITOR_KEYS));
  }
  return protection.changed;
}
