/* global document */
import { createRoot } from "react-dom/client";
import { report } from "./report.mjs";

createRoot(document.getElementById("root")).render(<p id="page">{report(127)}</p>);
