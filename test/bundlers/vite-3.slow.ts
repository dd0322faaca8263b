import { testVite } from "./vite";
import { testOrdinaryCode, testServers } from "./vite-steps";

const project = testVite("vite@3.2.11", "@vitejs/plugin-legacy@2.3.1");
testOrdinaryCode(project, [""]);
// The default has Safari 13.
testServers(project, "{}");
