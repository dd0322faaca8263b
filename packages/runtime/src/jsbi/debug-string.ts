const JSBI_DIGIT_BITS = 30;

/** What jsbi prints for the same value. */
export function toDebugString(this: bigint): string {
  const bits = this.toString(2).replace(/^[-0]/, "");
  let text = "BigInt[";
  for (let end = bits.length; end > 0; end -= JSBI_DIGIT_BITS) {
    text += parseInt(bits.substring(end - JSBI_DIGIT_BITS, end), 2).toString(16) + ", ";
  }
  return text + "]";
}
