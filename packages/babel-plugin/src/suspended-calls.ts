// The generator transform moves the callee of `Object.is(a, yield)` into a variable, where lowering
// could not recognise it. The arguments are moved instead: `(_a = a, _b = yield, Object.is(_a, _b))`.
import { isMember } from "@anybigint/compiler";
import type { BabelFile, NodePath, PluginPass, types as t } from "@babel/core";

type Call = NodePath<t.CallExpression | t.NewExpression>;

/** A standard global or a transform's helper. Reading either after the arguments changes nothing. */
function hasKnownCallee({ node: { callee }, scope }: Call): boolean {
  const root = isMember(callee) && !callee.computed ? callee.object : callee;
  if (root.type !== "Identifier") return false;
  const binding = scope.getBinding(root.name);
  // Some helpers replace themselves with a faster equivalent.
  const isFixed = binding?.constant || binding?.kind === "hoisted";
  if (binding) return root === callee && isFixed && !binding.identifier.loc;
  // To Babel, the standard globals count as bound.
  return !root.loc || (/^[A-Z]/.test(root.name) && scope.hasBinding(root.name));
}

function moveArguments(call: Call, types: typeof t): void {
  const { node, scope } = call;
  if (!node.arguments.every((argument) => types.isExpression(argument))) return;
  const steps = node.arguments.map((argument, index) => {
    const variable = scope.generateUidIdentifier("argument");
    scope.getFunctionParent()!.push({ id: variable });
    node.arguments[index] = types.cloneNode(variable);
    return types.assignmentExpression("=", types.cloneNode(variable), argument);
  });
  call.replaceWith(types.sequenceExpression([...steps, { ...node }]));
}

/** A visitor, to run just before that of the generator transform. */
export function keepCalleesInPlace(types: typeof t, files: WeakMap<BabelFile, unknown>): object {
  function exit(owner: NodePath<t.Function>, { file }: PluginPass): void {
    if (!(owner.node.generator || owner.node.async) || !files.has(file)) return;
    const calls = new Set<Call>();
    function suspend(start: NodePath): void {
      for (let path = start; path.node !== owner.node; path = path.parentPath!) {
        if (path.listKey === "arguments") calls.add(path.parentPath as Call);
      }
    }
    owner.traverse({
      Function: (inner) => inner.skip(),
      YieldExpression: suspend,
      AwaitExpression: suspend,
    });
    for (const call of calls) if (hasKnownCallee(call)) moveArguments(call, types);
  }
  return { Function: { exit } };
}
