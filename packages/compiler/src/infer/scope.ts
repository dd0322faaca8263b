import type * as t from "@babel/types";
import type { Types } from "./types";

/** One place that gives a binding a value. */
export type Source =
  | { kind: "types"; types: Types }
  | { kind: "expression"; node: t.Node }
  /** `const { key: binding } = object` */
  | { kind: "property"; object: t.Node; key: string }
  | { kind: "parameter"; owner: FunctionFacts; index: number; fallback?: t.Node };

export type BindingKind = "const" | "let" | "var" | "parameter" | "import";

export interface Binding {
  kind: BindingKind;
  /** Set where a transform has made a `var` of a class declaration. */
  isClass?: boolean;
  readonly scope: Scope;
  readonly sources: Source[];
  /** The calls that have the binding as their callee. */
  readonly calls: t.CallExpression[];
  /** Whether its value is used in any other way. */
  escapes: boolean;
  /** Whether code that we cannot see may assign it: eval, `with`, other scripts. */
  opaque: boolean;
  /** Whether it may change during a call that its own function makes. */
  writtenElsewhere: boolean;
}

export interface FunctionFacts {
  readonly node: t.Function;
  readonly returned: t.Node[];
  /** Whether a call may end without a `return` of a value. */
  mayReturnUndefined: boolean;
  usesArguments: boolean;
  /** A function expression's binding of its own name. */
  ownName?: Binding;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** Where `var` declarations land. */
  readonly varScope: Scope;
  /** The outermost scope of the same function, field initialiser or program. */
  readonly activation: Scope;
  /** The function whose parameters this scope holds. */
  function?: FunctionFacts;
  /** Whether any name may resolve here at run time, as in `with`. */
  dynamic = false;
  /** Whether a `with` or an `eval` may add names here. */
  hidesGlobals = false;
  /** Functions of inner blocks, which sloppy mode hoists to here as well. */
  blockFunctions?: Set<string>;

  constructor(
    readonly parent: Scope | undefined,
    kind: "block" | "body" | "activation",
  ) {
    this.varScope = kind === "block" ? parent!.varScope : this;
    this.activation = kind === "activation" ? this : parent!.activation;
  }

  declare(name: string, kind: BindingKind): Binding {
    let binding = this.bindings.get(name);
    if (!binding) {
      const flags = { escapes: false, opaque: false, writtenElsewhere: kind === "import" };
      binding = { kind, scope: this, sources: [], calls: [], ...flags };
      this.bindings.set(name, binding);
    }
    return binding;
  }

  /** The binding that a name used in this scope refers to. Undefined for a global. */
  resolve(name: string): Binding | undefined {
    const own = this.bindings.get(name);
    const mayBeHoisted = this.blockFunctions?.has(name);
    if (own && !mayBeHoisted) return own;
    const binding =
      own ?? this.parent?.resolve(name) ?? (mayBeHoisted ? this.declare(name, "var") : undefined);
    if (binding && (this.dynamic || mayBeHoisted)) binding.opaque = true;
    return binding;
  }

  /** The function whose `arguments` object is visible here. */
  argumentsOwner(): FunctionFacts | undefined {
    const owns = this.function && this.function.node.type !== "ArrowFunctionExpression";
    return owns ? this.function : this.parent?.argumentsOwner();
  }
}

/** The one source of a binding that nothing reassigns. */
export function soleSource(binding: Binding | undefined): Source | undefined {
  return binding && !binding.opaque && binding.sources.length === 1
    ? binding.sources[0]
    : undefined;
}
