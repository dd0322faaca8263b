import { KEPT_POWERS } from "../digits/constants";
import { exponentiate } from "./power";
import type { Integer } from "./value";

const powersOfTen: Integer[] = [];

/** `base ** exponent`. Decimal arithmetic scales by the same few powers of ten, so those are kept. */
export function exponentiateKeepingTens(base: Integer, exponent: Integer): Integer {
  const n = exponent.small;
  if (base.small !== 10 || exponent.digits !== null || n < 0 || n >= KEPT_POWERS)
    return exponentiate(base, exponent);
  return powersOfTen[n] || (powersOfTen[n] = exponentiate(base, exponent));
}
