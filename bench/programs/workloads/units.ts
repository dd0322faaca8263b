import { formatUnits, fromTwos, mask, parseUnits, toBeHex, toBigInt, toTwos } from "ethers/utils";

/** Reads amounts of a token, packs each into a word, and prints them again. */
export function run(): string {
  const lines = [];
  for (let i = 1; i <= 20; i++) {
    const amount = parseUnits(`${i % 3 ? "" : "-"}${i * 613}.${i * 104729}`, 18);
    const word = toBeHex((toTwos(amount, 128) << 64n) | BigInt(i * 1e9), 32);
    const read = toBigInt(word);
    lines.push(formatUnits(fromTwos(read >> 64n, 128), 18), mask(read, 64).toString());
  }
  return lines.join();
}
