// Builds each project without the plugin and runs it natively, then builds it with the plugin and
// runs it without BigInt. Both must print the same. KEEP_PROJECTS=1 leaves the projects to look at.
import { fork, type ChildProcess } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compilers, swc } from "../../support/compilers";
import { DATA, type Case, type Listing, type Pipeline } from "./case";
import { installNeighbours, neighboursFolder } from "./install";
import { labelOf, run } from "./run";

/** Babel puts the file's name before a plugin's message. */
const REFUSAL = /^(\S+\.js: )?anybigint: [^]*\b(use|set|remove|replace|switch|drop)\b/i;

let builder: ChildProcess | undefined;

/** Resolves to the message of the build's error, if it has one. */
function build(folder: string, pipeline: Pipeline, listing: Listing) {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  const child = (builder ??= fork(join(__dirname, "builder.ts"), {
    execArgv: ["--require", require.resolve("tsx/cjs")],
    env: { ...process.env, NODE_ENV: "development" },
  }));
  return new Promise<string | undefined>((resolve) => {
    child.removeAllListeners("exit").once("exit", (code, signal) => {
      builder = undefined;
      resolve(`The build's process ended with ${signal ?? code}`);
    });
    child.once("message", ({ failure }: any) => resolve(failure));
    child.send({ folder, pipeline, listing });
  });
}

function writeProject({ name, main, files }: Case): string {
  const projects = join(neighboursFolder, "projects");
  mkdirSync(projects, { recursive: true });
  const folder = mkdtempSync(join(projects, `${name.replace(/\W+/g, "-")}-`));
  const all = {
    "package.json": '{ "name": "app" }',
    "src/data.js": DATA,
    "src/main.js": main,
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

async function runControl(folder: string, project: Case, pipeline: Pipeline): Promise<string> {
  if (project.untouchedControl) {
    writeFileSync(join(folder, "src/package.json"), '{ "type": "module" }');
    return run(folder, { start: 'import("./src/main.js");' }, "native");
  }
  const failure = await build(folder, pipeline, "absent");
  if (failure !== undefined) throw new Error(`The build fails without the plugin: ${failure}`);
  return run(folder, pipeline, "native");
}

function describePipeline(project: Case, pipeline: Pipeline): void {
  const { engine = "node8", listings = ["first", "last"] } = pipeline;
  let folder: string, control: string;
  beforeAll(async () => {
    folder = writeProject(project);
    control = await runControl(folder, project, pipeline);
    if (process.env.KEEP_PROJECTS) writeFileSync(join(folder, "control.txt"), control);
    expect(control).toMatch(project.prints);
  });
  afterAll(() => {
    if (folder && !process.env.KEEP_PROJECTS) rmSync(folder, { recursive: true });
  });

  test.each(listings)(`listed %s, on ${labelOf(engine)}`, async (listing) => {
    const failure = await build(folder, pipeline, listing);
    if (failure === undefined) expect(run(folder, pipeline, engine)).toBe(control);
    else if (pipeline.mayRefuse) expect(failure).toMatch(REFUSAL);
    else throw new Error(`The build fails with the plugin: ${failure}`);
  });
}

export function describeCases(cases: Case[], { slow }: { slow: boolean }): void {
  beforeAll(installNeighbours, 900_000);
  afterAll(() => builder?.disconnect());
  for (const project of cases) {
    for (const pipeline of project.pipelines) {
      if (Boolean(pipeline.slow) !== slow) continue;
      const group = pipeline.swc && !compilers.includes(swc) ? describe.skip : describe;
      group(`${project.name}, ${pipeline.name},`, () => describePipeline(project, pipeline));
    }
  }
}
