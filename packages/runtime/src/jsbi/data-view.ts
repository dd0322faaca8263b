import { toIndex } from "../builtins/numbers";
import { fromWords, highWord, lowWord } from "../builtins/words";

export function read(view: DataView, offset: number, little: boolean, signed: boolean): unknown {
  offset = toIndex(offset);
  const high = view.getInt32(little ? offset + 4 : offset, little);
  return fromWords(high, view.getInt32(little ? offset : offset + 4, little), signed);
}

export function write(view: DataView, offset: number, little: boolean, value: unknown): void {
  offset = toIndex(offset);
  // The far word first: if it is out of bounds, nothing has been written.
  view.setInt32(offset + 4, (little ? highWord : lowWord)(value), little);
  view.setInt32(offset, (little ? lowWord : highWord)(value), little);
}
