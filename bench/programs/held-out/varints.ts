import { BinaryReader, BinaryWriter } from "@bufbuild/protobuf/wire";

const values = Array.from({ length: 50 }, (_, i) => (-3n) ** BigInt(i % 40) + BigInt(i));
const noText = (): never => {
  throw new Error("This message has no strings");
};

/** Writes and reads a message of 64-bit fields. */
export function run(): string {
  const writer = new BinaryWriter(noText);
  for (const value of values) writer.int64(value).sint64(value).sfixed64(value);
  const reader = new BinaryReader(writer.finish(), noText);
  return values.map(() => [reader.int64(), reader.sint64(), reader.sfixed64()]).join();
}
