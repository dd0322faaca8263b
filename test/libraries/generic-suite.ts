// Libraries that pass bigints through generic code. Those in generating/ also make code at run time.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { installProject } from "../support/install-project";
import { cache } from "../support/paths";
import { compareWithNative } from "./compare";

const installedIn = join(cache, "libraries");
const QUICK = /^(ejs|fast-copy|msgpackr|pretty-format|superjson)\./;

export function describeGenericLibraries(speed: "quick" | "slow"): void {
  beforeAll(() => installProject(__dirname, installedIn, "libraries"), 600_000);
  for (const folder of ["generic", "generating"]) {
    const options = { generatedCode: folder === "generating" };
    for (const name of readdirSync(join(__dirname, folder))) {
      if (QUICK.test(name) === (speed === "quick"))
        compareWithNative(`${folder}/${name}`, { options, installedIn });
    }
  }
}
