import { copy, copyStrict } from "fast-copy";
import { copies } from "../samples.mjs";

export default function run() {
  return [...copies(copy), ...copies(copyStrict)];
}
