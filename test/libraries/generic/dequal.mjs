import { dequal } from "dequal";
import { equalities } from "../samples.mjs";

export default function run() {
  return [...equalities(dequal)];
}
