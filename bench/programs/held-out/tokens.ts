import * as dnum from "dnum";

/** Values a wallet of tokens with 18 decimals. */
export function run(): string {
  const price = dnum.from("3127.482913", 18);
  let total = dnum.from(0, 18);
  const lines = [];
  for (let i = 1; i <= 20; i++) {
    const worth = dnum.multiply(dnum.from(`${i * 37}.${i * 7919}4402918`, 18), price);
    total = dnum.add(total, worth);
    lines.push(dnum.toString(worth, 2), dnum.toString(dnum.divide(worth, total), 6));
  }
  return lines.join();
}
