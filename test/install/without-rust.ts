import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createProject } from "./projects";

/** This machine's commands without Rust, and with an apt-get and a sudo that only record calls. */
export function machineWithoutRust() {
  const machine = createProject();
  const recorder = `#!/bin/sh\necho "$0 $*" >> "${machine.path("called")}"\n`;
  for (const name of ["apt-get", "sudo"]) machine.write(`bin/${name}`, recorder, 0o755);
  const present = new Set(machine.list("bin"));
  for (const bin of process.env.PATH!.split(delimiter).filter(existsSync)) {
    for (const name of bin.includes("node_modules/.bin") ? [] : readdirSync(bin)) {
      if (present.has(name) || /^(rust|cargo|dpkg)/.test(name)) continue;
      present.add(name);
      symlinkSync(join(bin, name), machine.path(`bin/${name}`));
    }
  }
  return {
    env: { PATH: machine.path("bin"), CARGO_HOME: machine.path("none") },
    hasTriedToInstall: () => existsSync(machine.path("called")),
  };
}
