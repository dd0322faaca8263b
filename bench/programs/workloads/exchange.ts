import { invert, pow } from "@noble/curves/abstract/modular.js";

const PRIME = 2n ** 1279n - 1n;
const SECRET = 0x9e3779b97f4a7c15f39cc0605cedc834n;

/** One side of a Diffie-Hellman exchange, and a key derived from the shared one. */
export function run(): string {
  const key = pow(pow(5n, SECRET, PRIME), SECRET >> 64n, PRIME);
  let mixed = invert(key, PRIME);
  for (let round = 0n; round < 32n; round++) mixed = (mixed ** 2n + round) % PRIME;
  return mixed.toString(16);
}
