// All that a host may import.
export { copyTree, isTypeOnly, visitChildren, type VisitorKeys } from "./ast/children";
export { isMember, propertyName, stringValue, unwrap } from "./ast/inspect";
export { Compiler, type Compilation, type Host } from "./compiler";
export { analyse, BIGINT, NULLISH, type Analysis } from "./infer";
export { markDeclaration, markInitialised } from "./infer/declarations";
export { resolveOptions, type Mode, type Options, type Targets } from "./options";
export type { LaterTransforms } from "./protect";
export { requiredModule, withoutReceiver } from "./raise/modules";
export * as rules from "./rules";
export type { Diagnostics } from "./settings";
export { ALL_MISSING, missingFeatures, selectBrowsers, type Features } from "./targets";
export { createExclusion } from "./exclusion";
export { mentionsBigInt, Report, type Cost } from "./report";
export { lower } from "./lower";
export { GENERATED_CODE_MESSAGE, generatesCode } from "./infer/generated-code";
