import { tool, type Registry } from "./local-registry";
import type { Project } from "./projects";

interface PackageManager {
  name: string;
  /** Installs the specifiers from the registry, with a cache of the registry's own. */
  add(project: Project, specifiers: string[], registry: Registry): void;
}

export const PACKAGE_MANAGERS: PackageManager[] = [
  {
    name: "npm",
    add(project, specifiers, { url, env }) {
      project.run(["npm", "install", "--registry", url, ...specifiers], env);
    },
  },
  {
    name: "pnpm",
    add(project, specifiers, { url, env, home }) {
      // Nothing is hoisted, so a package finds only what it declares.
      const flags = ["--registry", url, "--config.hoist=false", "--strict-peer-dependencies"];
      const folders = ["store", "cache", "state"].map(
        (kind) => `--config.${kind}-dir=${home.path(`pnpm/${kind}`)}`,
      );
      project.run([...tool("pnpm/bin/pnpm.cjs"), "add", ...flags, ...folders, ...specifiers], env);
    },
  },
  {
    name: "Yarn 1",
    add(project, specifiers, { url, env, home }) {
      project.write(".yarnrc", `registry "${url}"\ndisable-self-update-check true\n`);
      const flags = ["--registry", url, "--cache-folder", home.path("yarn"), "--non-interactive"];
      project.run([...tool("yarn/bin/yarn.js"), "add", ...flags, ...specifiers], env);
    },
  },
  {
    name: "Yarn 4",
    add(project, specifiers, { url, env, home }) {
      const settings = {
        npmRegistryServer: url,
        unsafeHttpWhitelist: [new URL(url).hostname],
        // Ours were published a minute ago.
        npmPreapprovedPackages: ["anybigint", "@anybigint/*"],
        globalFolder: home.path("berry"),
        enableTelemetry: false,
        nodeLinker: "node-modules",
      };
      project.write(".yarnrc.yml", JSON.stringify(settings));
      project.run([...tool("@yarnpkg/cli-dist/bin/yarn.js"), "add", ...specifiers], env);
    },
  },
];
