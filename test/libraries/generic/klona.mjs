import { klona } from "klona";
import { klona as full } from "klona/full";
import { copies } from "../samples.mjs";

export default function run() {
  return [...copies(klona), ...copies(full)];
}
