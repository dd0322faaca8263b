/* global document */
import { report } from "./report.mjs";

document.getElementById("page").textContent = report(127);
