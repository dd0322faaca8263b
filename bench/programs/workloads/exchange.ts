import { invert, pow } from "@noble/curves/abstract/modular.js";

const PRIME = 2n ** 1279n - 1n;
const SECRET = 0x9e3779b97f4a7c15f39cc0605cedc834n;

/** One side of a Diffie-Hellman exchange, and the inverse of the shared key. */
export function run(): string {
  const key = pow(pow(5n, SECRET, PRIME), SECRET >> 64n, PRIME);
  return invert(key, PRIME).toString(16);
}
