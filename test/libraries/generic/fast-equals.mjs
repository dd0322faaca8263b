import { deepEqual, shallowEqual, strictDeepEqual } from "fast-equals";
import { equalities, list } from "../samples.mjs";

export default function run() {
  return [...equalities(deepEqual), ...equalities(strictDeepEqual), shallowEqual(list(), list())];
}
