// Parses, compiles and prints without Babel's traversal, which costs more than all three.
export { compileTree, featuresOf, hostFor, type Outcome, type Surroundings } from "./compile";
export { Emulation, isRuntimeText } from "./emulation";
export { framed, linesOf, placeOf, type Place } from "./frame";
export { inlineRuntime, withOwnRequireHidden } from "./inline";
export { isModuleByPackage } from "./package-type";
export { parseLeniently, parseSource } from "./parse";
export { createPowerTest, POWER_MESSAGE } from "./power";
export { print, type Printed, type SourceMap } from "./print";
export { takeRuntimeImports, type Need } from "./runtime-imports";
export { runtimeExpression } from "./runtime-text";
export { sharedRuntimeScript, useSharedRuntime } from "./shared-runtime";
export { CODE_FILE, shield } from "./shield";
export { SourceError, type Source } from "./source";
export { chainedMap, mapComment } from "./source-maps";
export { replaceNodes } from "./tree";
