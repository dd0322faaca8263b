// Typed views of the data file that both plugins read.
import data from "../../../data/rules.json";

/** What a target may lack. "asUintN" is a `BigInt.asUintN` that gives right answers. */
export type Feature = "bigint" | "asUintN" | "dataView" | "typedArrays";

/**
 * A rule applies to an operand that may be a bigint, also to one that may convert to one, or to
 * one that may be an object in a file with exact coercion.
 */
export type OperandCondition = "always" | "bigint" | "coercible" | "exactObject";

export interface OperatorHelpers {
  /** For operands of any type. */
  any: string;
  /** For operands that are proven to be bigints. */
  bigints: string;
}

export interface ReplacedGlobal {
  /** The runtime's export that takes its place. */
  helper: string;
  /** The installer that puts it on the global object. */
  install: string;
  feature: Feature;
}

/** Arguments that are passed through a helper, if they meet the condition. */
export interface WrappedArguments {
  helper: string;
  from: number;
  /** The last index. Without it, all that follow. */
  to?: number;
  when: OperandCondition;
}

export interface Installer {
  install: string;
  /** It is needed where a target lacks this. The default is "bigint". */
  feature?: Feature;
}

/** Which mentions of a property call for its installer. */
export type Mention =
  | "always"
  /** It is read, and not called on the spot. */
  | "detached"
  /** It is detached, or its first argument may be a bigint. */
  | "argument"
  /** It is called, and its first argument may be a bigint. */
  | "calledWithArgument"
  /** It is detached, or its first argument may return a bigint. */
  | "predicate";

export interface PropertyInstaller extends Installer {
  when: Mention;
}

/** Modules that export a polyfill and leave the realm alone. Paths are those of core-js. */
export interface PurePolyfills {
  /** Where the paths start. The first that fits a specifier counts. */
  folders: string[];
  /** Each of these holds each of `methods`. */
  methodFolders: string[];
  methods: string[];
  classes: string[];
  functions: string[];
  /** Objects that hold many polyfills, which cannot be adapted. */
  namespaces: string[];
  globalObject: string;
}

/** The first version of an engine that has each feature. */
export type FirstVersions = Record<Feature, string>;

/** A kind of syntax, and its operator or name. raise/forms.ts explains the kinds. */
export type NativeForm = readonly [kind: string, text: string];

/** A Map, so that a name from user code such as `constructor` finds nothing inherited. */
function table<Value>(entries: object): ReadonlyMap<string, Value> {
  return new Map(Object.entries(entries) as [string, Value][]);
}

/** The specifier that output imports, unless the option `runtime` gives another. */
export const defaultRuntime: string = data.defaultRuntime;
/** The comments that open and close a built file of the runtime. */
export const runtimeMarker: { first: string; last: string } = data.runtimeMarker;
/** The specifiers by which raising knows the runtime, besides that of the option. */
export const runtimeModules: readonly string[] = data.runtimeModules;
/** The helpers for each binary operator that computes. */
export const arithmetic = table<OperatorHelpers>(data.arithmetic);
/** The same for prefix operators. */
export const unary = table<OperatorHelpers>(data.unary);
/** Keyed by two operators, as written: `(a * b) % c` is "* %". */
export const fusedLeft = table<string>(data.fusedLeft);
/** The same where the inner operator is on the right: `a ^ (b >> c)` is "^ >>". */
export const fusedRight = table<string>(data.fusedRight);
/** Keyed by the operator in `BigInt.asUintN(64, a * b)`. */
export const fusedAsUintN = table<string>(data.fusedAsUintN);
/** The helper that gives the value which `++` or `--` stores. */
export const update = table<string>(data.update);
/** The helpers for `<` and its kin. */
export const relational = table<string>(data.relational);
/** The globals that the runtime supplies. */
export const replacedGlobals = table<ReplacedGlobal>(data.replacedGlobals);
/** Calls that go to a helper instead, if their first argument meets the condition. */
export const replacedCalls = table<{ helper: string; when: OperandCondition }>(data.replacedCalls);
/** Keyed by the callee's path, after "new " for a constructor. "import" is the operator. */
export const wrappedArguments = table<WrappedArguments>(data.wrappedArguments);
/** Installers for any mention of a global. */
export const installedByGlobal = table<Installer>(data.installedByGlobal);
/** Installers for a global that is passed on as a value, and so called out of sight. */
export const installedByEscape = table<Installer>(data.installedByEscape);
/** Globals whose calls a minifier turns into an operator, also after it has inlined a function. */
export const foldedByMinifiers: ReadonlySet<string> = new Set(data.foldedByMinifiers);
/** Installers for a property of any object. */
export const installedByProperty = table<PropertyInstaller>(data.installedByProperty);
/** The methods that tell whether their receiver has a key of its own. */
export const ownPropertyTests: ReadonlySet<string> = new Set(data.ownPropertyTests);
/** The own properties of an emulated bigint. */
export const fieldNames: ReadonlySet<string> = new Set(data.fieldNames);
export const purePolyfills: PurePolyfills = data.purePolyfills;
/** Standard functions, by the name of the type that they return. */
export const returnTypes = table<string[]>(data.returnTypes);
/** Globals, by the name of their type. A path may end in `*`, for any key. */
export const globalTypes = table<string[]>(data.globalTypes);
/** The names of the global object. */
export const globalObjects: ReadonlySet<string> = new Set(data.globalObjects);
/** The methods that the runtime's `withCallbackMethods` has. */
export const callbackMethods: ReadonlySet<string> = new Set(data.callbackMethods);
/** They convert each argument to a Number. */
export const numberFunctions: ReadonlySet<string> = new Set(data.numberFunctions);
/** Classes of which no bigint is an instance. */
export const ordinaryClasses: ReadonlySet<string> = new Set(data.ordinaryClasses);
/** Functions and classes, as spelled, whose first argument bundlers read as a specifier. */
export const loaders: ReadonlySet<string> = new Set(data.loaders);
/** The spellings under which Node and bundlers look for a CommonJS file's exports. */
export const exportObjects: ReadonlySet<string> = new Set(data.exportObjects);
/** Methods whose calls a test runner moves above the imports. */
export const hoistedMethods: ReadonlySet<string> = new Set(data.hoistedMethods);
/** The endings by which a module is known to hold macros. */
export const macroSuffixes: readonly string[] = data.macroSuffixes;
/** The methods of a string, by the type that they return. */
export const stringMethods = table<string[]>(data.stringMethods);
/** The syntax that each function of JSBI stands for. */
export const jsbiForms = /*#__PURE__*/ table<NativeForm>(data.nativeForms.jsbi);
/** The same for those helpers of the runtime that no other table names. */
export const runtimeForms = /*#__PURE__*/ table<NativeForm>(data.nativeForms.runtime);
/** By Babel's names. An engine that is not listed lacks everything. */
export const engines = /*#__PURE__*/ table<FirstVersions>(data.engines);
/** Babel's name for each of browserslist's that differs. */
export const engineAliases = /*#__PURE__*/ table<string>(data.engineAliases);
/** Browsers of which browserslist knows one recent version. */
export const enginesWithoutHistory: ReadonlySet<string> = new Set(data.enginesWithoutHistory);
/** The runtime's entry behind the option `generatedCode`, and its exports. */
export const GENERATED_ENTRY = "/generated";
export const generatedHelpers: ReadonlySet<string> = new Set(data.generatedHelpers);
