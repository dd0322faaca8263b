// The generator transform moves the callee of `Object.is(a, yield)` into a variable, where lowering
// could not recognise it. The arguments are moved instead: `(_a = a, _b = yield, Object.is(_a, _b))`.
// It also parts each variable from its initialiser, so the two are marked as belonging together.
import { isMember, markInitialised, propertyName } from "@anybigint/compiler";
import type { BabelFile, NodePath, PluginPass, types as t } from "@babel/core";
import { isStandard } from "./standard-globals";

type Call = NodePath<t.CallExpression | t.NewExpression>;

/** A standard global or a transform's helper. Reading either after the arguments changes nothing. */
function hasKnownCallee({ node: { callee }, scope }: Call): boolean {
  if (isStandard(callee, scope)) return true;
  const owner = isMember(callee) && propertyName(callee) !== undefined ? callee.object : callee;
  if (owner.type !== "Identifier") return false;
  const binding = scope.getBinding(owner.name);
  // Some helpers replace themselves with a faster equivalent.
  const isFixed = binding?.constant || binding?.kind === "hoisted";
  return binding ? owner === callee && isFixed && !binding.identifier.loc : !owner.loc;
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
      VariableDeclarator({ node: { id, init } }) {
        if (init && id.type === "Identifier") markInitialised(id);
      },
    });
    for (const call of calls) if (hasKnownCallee(call)) moveArguments(call, types);
  }
  return { Function: { exit } };
}
