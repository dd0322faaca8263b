import { testVite } from "./vite";
import { testOrdinaryCode, testServers, testSparedModernChunks } from "./vite-steps";

// The last that is built on Rollup.
const project = testVite("vite@7", "@vitejs/plugin-legacy@7");
testOrdinaryCode(project, ['assert { type: "json" }', 'with { type: "json" }']);
testServers(project, '{ esbuildOptions: { target: "safari13" } }');
testSparedModernChunks(project);
