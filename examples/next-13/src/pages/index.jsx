import { useEffect, useState } from "react";
import { report } from "../report.mjs";

export default function Page() {
  const [text, setText] = useState("");
  useEffect(() => setText(report(127)), []);
  return <p id="page">{text}</p>;
}
