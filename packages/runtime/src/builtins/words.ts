// Between a bigint, native or emulated, and the two 32-bit words that a buffer stores.
import * as integer from "../integer";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";

export const fromWords: (high: number, low: number, signed: boolean) => Operand = NativeBigInt
  ? (high, low, signed) =>
      (NativeBigInt!(signed ? high | 0 : high >>> 0) << NativeBigInt!(32)) |
      NativeBigInt!(low >>> 0)
  : integer.fromWords;

export const lowWord: (value: Operand) => number = NativeBigInt
  ? (value) => Number(value & NativeBigInt!(0xffffffff))
  : integer.lowWord;

export const highWord: (value: Operand) => number = NativeBigInt
  ? (value) => lowWord(value >> NativeBigInt!(32))
  : integer.highWord;
