export { ZERO } from "../integer";
export * from "./bigints";
export * from "./binary";
export { isBigInt, isObjectType, toBoolean, typeOf, zeroToFalse } from "./classify";
// For `Boolean` as a value. A minifier cannot see through the comparison, and so keeps its calls.
export { zeroToFalse as opaque } from "./classify";
export { concatenable, stringOperand, toNumber, toNumeric } from "./coerce";
export { EQ, matchCase, NE, SEQ } from "./equality";
export * from "./fused";
export * from "./literal";
export { instanceOf, requireObject, withoutFields, withValueOf } from "./objects";
export { GE, GT, LE, LT } from "./relational";
export * from "./unary";
