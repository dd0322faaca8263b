import {
  bnToBn,
  formatBalance,
  hexToBigInt,
  isBigInt,
  nMax,
  nSqrt,
  nToBigInt,
  nToHex,
  nToU8a,
  stringify,
  u8aToBigInt,
} from "@polkadot/util";
import { big, list, record } from "../samples.mjs";

export default function run() {
  return [
    [nToBigInt("12"), nToBigInt("0x1234567890abcdef12"), nToBigInt(7), nToBigInt(null)],
    [isBigInt(0n), isBigInt(0), nMax(...list()), nSqrt(big() * big())],
    [
      nToHex(big()),
      hexToBigInt("0xff85", { isNegative: true }),
      [...nToU8a(-big(), { bitLength: 128, isNegative: true })],
    ],
    [u8aToBigInt(nToU8a(big())), u8aToBigInt(new Uint8Array(8).fill(255))],
    [bnToBn(big()).toString(), formatBalance(big(), { decimals: 12 }), stringify(record())],
  ];
}
