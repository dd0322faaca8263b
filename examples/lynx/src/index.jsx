import { root } from "@lynx-js/react";
import { report } from "./report.mjs";

const text = report(127);
console.warn(text);

function App() {
  return <text>{text}</text>;
}

root.render(<App />);
