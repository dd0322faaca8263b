// The part of the compiler that is embedded. It computes with bigints, so the build lowers it.
export { ALL_MISSING, lower, resolveOptions } from "@anybigint/compiler";
