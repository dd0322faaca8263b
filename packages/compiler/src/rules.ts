// Typed views of the data file that both plugins read.
import data from "../../../data/rules.json";

export type Feature = "bigint" | "dataView" | "typedArrays";

/**
 * A rule applies to an operand that may be a bigint, also to one that may convert to one, or to
 * one that may be an object in a file with exact coercion.
 */
export type OperandCondition = "always" | "bigint" | "coercible" | "exactObject";

export interface OperatorHelpers {
  any: string;
  bigints: string;
}

export interface WrappedArguments {
  helper: string;
  from: number;
  to: number;
  when: OperandCondition;
}

export interface PropertyInstaller {
  install: string;
  when: "always" | "detached" | "argument" | "calledWithArgument" | "predicate";
  feature?: Feature;
}

/** A Map, so that a name from user code such as `constructor` finds nothing inherited. */
function table<Value>(entries: object): ReadonlyMap<string, Value> {
  return new Map(Object.entries(entries) as [string, Value][]);
}

export const { defaultRuntime, runtimeMarker } = data;
export const arithmetic = table<OperatorHelpers>(data.arithmetic);
export const unary = table<OperatorHelpers>(data.unary);
/** Keyed by two operators, as written: `(a * b) % c` is "* %". */
export const fusedLeft = table<string>(data.fusedLeft);
export const fusedRight = table<string>(data.fusedRight);
export const fusedAsUintN = table<string>(data.fusedAsUintN);
export const update = table<string>(data.update);
export const relational = table<string>(data.relational);
export const replacedGlobals = table<{ helper: string; feature: Feature }>(data.replacedGlobals);
export const replacedCalls = table<{ helper: string; when: OperandCondition }>(data.replacedCalls);
export const wrappedArguments = table<WrappedArguments>(data.wrappedArguments);
export const installedByGlobal = table<string>(data.installedByGlobal);
export const installedByEscape = table<string>(data.installedByEscape);
export const installedByProperty = table<PropertyInstaller>(data.installedByProperty);
export const returnTypes = table<string[]>(data.returnTypes);
export const globalTypes = table<string[]>(data.globalTypes);
export const globalObjects: ReadonlySet<string> = new Set(data.globalObjects);
export const callbackMethods: ReadonlySet<string> = new Set(data.callbackMethods);
/** They convert each argument to a Number, and share the rule "number function". */
export const numberFunctions: ReadonlySet<string> = new Set(data.numberFunctions);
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
