// Libraries that compute with bigints.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compareWithNative } from "./compare";

for (const name of readdirSync(join(__dirname, "programs"))) compareWithNative(`programs/${name}`);
