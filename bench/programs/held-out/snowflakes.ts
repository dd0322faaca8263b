import { Snowflake } from "@sapphire/snowflake";

const snowflake = new Snowflake(1420070400000n);

/** Makes 64-bit identifiers, sends them as text and takes them apart. */
export function run(): string {
  const lines = [];
  for (let i = 0; i < 100; i++) {
    const parts = { timestamp: 1700000000000 + i * 86413, increment: BigInt(i), workerId: 3n };
    const text = snowflake.generate({ ...parts, processId: 1n }).toString();
    const { timestamp, workerId, increment } = snowflake.deconstruct(text);
    lines.push(text, Number(timestamp), Number(workerId + increment));
  }
  return lines.join();
}
