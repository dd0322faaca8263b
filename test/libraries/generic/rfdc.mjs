import rfdc from "rfdc";
import { copies } from "../samples.mjs";

export default function run() {
  return [...copies(rfdc()), ...copies(rfdc({ proto: true, circles: true }))];
}
