// Installs the old engines that the tests run on. One that cannot be had is reported and replaced
// by a stand-in, or under CI is an error.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  DEBIAN_ENGINES,
  enginesFolder,
  findBinary,
  findOnPath,
  getEngine,
  HERMES_VERSIONS,
  NODE_VERSIONS,
  type EngineName,
} from "./engines";

const missing = (engines: object) =>
  (Object.keys(engines) as EngineName[]).filter((name) => !findBinary(name));

/** Installs the engines that come from npm: the old Nodes, and Hermes. */
export function installOldNodes() {
  if (missing({ ...NODE_VERSIONS, ...HERMES_VERSIONS }).length === 0) return;
  const binaryPackage = `node-${process.platform}-${process.arch}`;
  console.log(`Installing ${binaryPackage} and hermes-engine-cli from npm into .cache/engines`);
  // Optional, because most platforms lack some version. No bin links: they would shadow `node`.
  const optionalDependencies = Object.fromEntries([
    ...Object.entries(NODE_VERSIONS).map(([name, at]) => [name, `npm:${binaryPackage}@${at}`]),
    ...Object.entries(HERMES_VERSIONS).map(([name, at]) => [name, `npm:hermes-engine-cli@${at}`]),
  ]);
  mkdirSync(enginesFolder, { recursive: true });
  writeFileSync(join(enginesFolder, "package.json"), JSON.stringify({ optionalDependencies }));
  spawnSync("npm install --prefix . --no-bin-links --ignore-scripts --no-package-lock", {
    cwd: enginesFolder,
    shell: true,
    stdio: "inherit",
  });
}

function installDebianEngines() {
  const browser = findOnPath("chromium") ? [] : ["chromium"];
  const packages = [...missing(DEBIAN_ENGINES), ...browser].join(" ");
  if (!packages || process.getuid?.() !== 0) return;
  console.log(`Installing ${packages} with apt-get`);
  spawnSync(`apt-get update -qq && apt-get install -qq --no-install-recommends ${packages}`, {
    shell: true,
    stdio: "inherit",
  });
}

if (require.main === module) {
  installOldNodes();
  installDebianEngines();
  const absent = missing({ ...NODE_VERSIONS, ...HERMES_VERSIONS, ...DEBIAN_ENGINES });
  for (const name of absent) console.log(getEngine(name).label);
}
