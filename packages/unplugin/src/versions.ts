/** The first release of each host that has the hooks in use. package.json repeats them as peers. */
const OLDEST = {
  esbuild: "0.15",
  Rolldown: "1.0",
  Rollup: "2.78",
  Rspack: "1.0",
  Vite: "3.1",
  webpack: "5.1",
};

/** `version` is undefined for a host that is too old to tell. */
export function requireVersion(host: keyof typeof OLDEST, version: string | undefined): void {
  const [major, minor] = (version ?? "0.0").split(".").map(Number);
  const [oldestMajor, oldestMinor] = OLDEST[host].split(".").map(Number);
  if (major > oldestMajor || (major === oldestMajor && minor >= oldestMinor)) return;
  throw new Error(
    `anybigint: this plugin needs ${host} ${OLDEST[host]} or later, but this is ` +
      `${version ?? "an older one"}. Upgrade it, or run the anybigint command on the build's output.`,
  );
}
