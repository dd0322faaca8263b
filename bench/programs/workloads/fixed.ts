import { FixedNumber } from "ethers/utils";

/** The lines of an invoice, with tax and a share of the total. */
export function run(): string {
  const tax = FixedNumber.fromString("1.0825");
  let total = FixedNumber.fromString("0");
  const lines = [];
  for (let i = 1; i <= 12; i++) {
    const price = FixedNumber.fromString(`${i * 37}.${i * 7919}`);
    const gross = price.mulUnsafe(FixedNumber.fromValue(i)).mulUnsafe(tax);
    total = total.add(gross);
    lines.push(gross.round(2).toString(), gross.divUnsafe(total).toString());
  }
  return lines.join();
}
