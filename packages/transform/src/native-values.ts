// A test runner's assertions are not compiled, so they are given native bigints in place of
// emulated ones. This file has an entry of its own, because it loads among the user's modules.

type IsBigInt = (value: unknown) => boolean;

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || prototype === Object.prototype;
}

/** Converts down to `depth` levels of arrays and plain objects, and copies only what changes. */
export function withNativeBigInts(
  value: unknown,
  isBigInt: IsBigInt,
  depth: number,
  seen = new Map<object, unknown>(),
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isBigInt(value)) return BigInt(String(value));
  if (depth === 0 || !isPlain(value)) return value;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);

  const fields = Object.getOwnPropertyDescriptors(value);
  let changed = false;
  for (const field of Object.values(fields)) {
    const native = withNativeBigInts(field.value, isBigInt, depth - 1, seen);
    if (Object.is(native, field.value)) continue;
    field.value = native;
    changed = true;
  }
  if (!changed) return value;
  const copy = Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value));
  seen.set(value, Object.defineProperties(copy, fields));
  return copy;
}
