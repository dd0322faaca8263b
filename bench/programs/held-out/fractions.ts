import Fraction from "fraction.js";

/** Scales a recipe, and sums a series exactly. */
export function run(): string {
  const lines = ["1 1/2", "0.75", "2/3", "0.(142857)", "12.125"].map((amount) => {
    const scaled = new Fraction(amount).mul(7, 4).add("1/8");
    return `${scaled.toFraction(true)} ${scaled.toString()} ${scaled.round(2).toString()}`;
  });
  let sum = new Fraction(0);
  for (let n = 1; n <= 60; n++) sum = sum.add(1, n);
  return [...lines, sum.toFraction(), sum.toContinued().length].join();
}
