import type { Project } from "../install/projects";
import * as example from "./example";
import { testOrdinaryCode, testServers, testSparedModernChunks } from "./vite-steps";

// The example's own version, which vite.test.ts builds.
let installed: Project;
beforeAll(() => void (installed = example.installExample("vite")), example.BUILD_TIMEOUT);
const project = () => installed;

testOrdinaryCode(project, ['assert { type: "json" }', 'with { type: "json" }']);
testServers(project, '{ rolldownOptions: { transform: { target: "safari13" } } }', "oxc");
testSparedModernChunks(project);
