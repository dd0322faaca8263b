import { report } from "./report.mjs";

console.log(report(127));
