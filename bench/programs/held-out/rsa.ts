import { modInv, modPow } from "bigint-mod-arith/dist/bundle.esm.js";

const p = 2n ** 521n - 1n;
const q = 2n ** 607n - 1n;

/** Derives a private exponent, and encrypts with a 1,128-bit modulus. */
export function run(): string {
  const secret = modInv(65537n, (p - 1n) * (q - 1n));
  return modPow(secret, 65537n, p * q).toString(16);
}
