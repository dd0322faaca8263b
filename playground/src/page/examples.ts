import type { State } from "../messages";
import builtIns from "../../examples/built-ins.txt";
import fromJsbi from "../../examples/from-jsbi.txt";
import hash from "../../examples/hash.txt";
import ordinary from "../../examples/ordinary.txt";
import rsa from "../../examples/rsa.txt";
import tour from "../../examples/tour.txt";
import workers from "../../examples/workers.txt";

/** By title. The page opens with the first. */
export const EXAMPLES: Record<string, State> = {
  "A short tour": { code: tour, options: {} },
  "64-bit hash": { code: hash, options: {} },
  "Map, DataView and typed arrays": { code: builtIns, options: {} },
  "RSA with the math helpers": { code: rsa, options: {} },
  "Code without bigints": { code: ordinary, options: {} },
  "From JSBI to native": { code: fromJsbi, options: { targets: "chrome 100, safari 15" } },
  "A limit, and its warning": { code: workers, options: {} },
};
