// `signOf(x)` becomes `x.small < 0 ? -1 : 1`. An interpreter inlines nothing, and there a call costs
// as much as adding a digit.
import { transformSync, types, type NodePath, type PluginObj } from "@babel/core";

/** Each is one `return`, and assigns to nothing that an argument may read. */
const INLINED = [
  "areWords",
  "createValue",
  "digitAt",
  "digitMask",
  "fromSafeInteger",
  "halfText",
  "isShortNatural",
  "isValue",
  "lowDigits",
  "magnitude",
  "operand",
  "paddedMagnitude",
  "powerOfTwo",
  "signOf",
  "width",
];

/** Whether it may be evaluated any number of times, at any point of the body. */
function isSimple(node: types.Node): boolean {
  if (
    types.isBinaryExpression(node, { operator: "+" }) ||
    types.isBinaryExpression(node, { operator: "-" })
  )
    return isSimple(node.left) && types.isNumericLiteral(node.right);
  if (types.isUnaryExpression(node, { operator: "-" }))
    return types.isNumericLiteral(node.argument);
  return types.isIdentifier(node) || types.isNumericLiteral(node) || types.isNullLiteral(node);
}

function inlineCall(call: NodePath<types.CallExpression>, names: string[]): void {
  const { callee, arguments: args } = call.node;
  // A call at the top level runs once, and may be marked pure.
  if (!types.isIdentifier(callee) || !call.getFunctionParent()) return;
  // Rollup numbers names that collide.
  if (!names.includes(callee.name.replace(/\$\d+$/, "")) || !args.every(isSimple)) return;
  const declaration = call.scope.getBinding(callee.name)?.path;
  if (!declaration?.isFunctionDeclaration()) return;
  const { params, body } = declaration.node;
  const [statement] = body.body;
  if (!types.isReturnStatement(statement) || params.length !== args.length) return;

  const parameters = params.map((parameter) => (parameter as types.Identifier).name);
  const holder = types.expressionStatement(types.cloneNode(statement.argument!));
  const uses: [parent: types.TraversalAncestors[number], index: number][] = [];
  types.traverse(holder, (node, ancestors) => {
    const [grandparent, parent] = [ancestors.at(-2), ancestors.at(-1)];
    if (!types.isIdentifier(node) || !types.isReferenced(node, parent!.node, grandparent?.node))
      return;
    if (parameters.includes(node.name))
      return void uses.push([parent!, parameters.indexOf(node.name)]);
    if (call.scope.getBinding(node.name) !== declaration.scope.getBinding(node.name))
      throw call.buildCodeFrameError(`${callee.name} needs ${node.name}, which is shadowed here`);
  });
  for (const [{ node, key, index }, position] of uses) {
    const fields = node as unknown as Record<string, unknown>;
    const argument = types.cloneNode(args[position]);
    if (index === undefined) fields[key] = argument;
    else (fields[key] as unknown[])[index] = argument;
  }
  call.replaceWith(holder.expression);
}

/** Inlines, within one bundled chunk, the calls of these functions whose arguments are simple. */
export function inlineCalls(code: string, names: string[] = INLINED): string {
  const plugin: PluginObj = { visitor: { CallExpression: (call) => inlineCall(call, names) } };
  const options = { plugins: [plugin], configFile: false, babelrc: false, compact: false };
  return transformSync(code, { ...options, sourceType: "unambiguous" })!.code!;
}
