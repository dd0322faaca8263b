import "./prototype";

export { installArraySearch } from "./array-search";
export { asIntN, asUintN, bigIntFunction as BigInt } from "./bigint";
export { ownerOfValueOf, toObject } from "./box";
export { installGroupBy, installSetMethods } from "./collection-methods";
export { installCollections } from "./collections";
export { toBigInt } from "./convert";
export { installDataView } from "./data-view";
export { ADD_UINTN, MUL_UINTN } from "./fused-wrap";
export { installGlobalBigInt, installGlobals } from "./globals";
export { installJson, jsonReplacer } from "./json";
export { installLocale } from "./locale";
export { installAsUintN } from "./native-wrap";
export { numberArgument } from "./numbers";
export { asPrimitive, installObjectIs, installObjectToString } from "./object";
export { installTypedArrayMembers } from "./optional";
export type { Packed } from "./pack/format";
export { pack } from "./pack/pack";
export { unpack } from "./pack/unpack";
export { installPredicates } from "./predicates";
export { adaptClassPolyfill, adaptFunctionPolyfill, adaptMethodPolyfill } from "./pure-polyfills";
export {
  installIntegrityTests,
  installObjectAssign,
  installObjectKeys,
  installOwnKeys,
  installOwnPropertyTests,
  withoutCopiedFields,
} from "./reflection";
export { installStructuredClone } from "./structured-clone";
export { signedArray as BigInt64Array, unsignedArray as BigUint64Array } from "./typed-array";
export { installWeakCollections } from "./weak-collections";
export {
  bigIntAware,
  bigIntAware as mendedFunction,
  installBoolean,
  installNumber,
  withCallbackMethods,
} from "./wrappers";
