const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

function encode(value: bigint): string {
  let text = "";
  for (; value > 0n; value /= 62n) text = ALPHABET[Number(value % 62n)] + text;
  return text;
}

function decode(text: string): bigint {
  let value = 0n;
  for (let i = 0; i < text.length; i++) value = value * 62n + BigInt(ALPHABET.indexOf(text[i]));
  return value;
}

function field(value: bigint, start: number, bits: number): bigint {
  return (value >> BigInt(start)) & ((1n << BigInt(bits)) - 1n);
}

/** Joins a UUID and a 64-bit key from text, passes them through short codes, and prints parts. */
export function run(): string {
  const lines = [];
  for (let i = 1; i <= 20; i++) {
    const uuid = decode(encode(BigInt(`0x018f3c${1e5 + i * 7919}7a4b9c2de1f05a6b7c8d`)));
    const key = BigInt(`1${1e8 + i * 104729}${1e8 + i * 1299709}`);
    const joined = (field(uuid, 80, 48) << 16n) | field(key, 0, 16);
    lines.push(joined.toString(), uuid.toString(), field(uuid, 0, 62).toString(16));
    lines.push(Number(key >> 22n), String(key + 1n), Number(uuid < 2n ** BigInt(60 + 3 * i)));
    for (let start = 0; start < 128; start += 32) lines.push(Number(field(uuid, start, 32)));
  }
  return lines.join();
}
