import { testVite } from "./vite";
import { testOrdinaryCode, testServers } from "./vite-steps";

const project = testVite("vite@4.5.14", "@vitejs/plugin-legacy@4.1.1");
testOrdinaryCode(project, ['assert { type: "json" }']);
testServers(project, '{ esbuildOptions: { target: "safari13" } }');
