// Run in a plugin's folder as it is versioned. Its output may import any helper of the runtime that
// is released with it, and lerna leaves the ranges of peers alone.
import { readFileSync } from "node:fs";
import { changelogVersion } from "./changelog";
import { writeJson } from "./write-whole";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
manifest.peerDependencies["@anybigint/runtime"] = `>=${changelogVersion()}`;
writeJson("package.json", manifest);
