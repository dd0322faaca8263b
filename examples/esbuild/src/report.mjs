import sqrt from "bigint-isqrt";
import { modPow } from "bigint-mod-arith";

export function report(exponent) {
  const prime = 2n ** BigInt(exponent) - 1n;
  const fermat = modPow(3n, prime - 1n, prime);
  return `${typeof prime} ${prime}, root ${sqrt(prime)}, ${fermat === 1n ? "prime" : "composite"}`;
}
