// The libraries, none of which uses bigints. The compiler is tuned on one half only, so that the
// other half shows what a user's own code can expect. No library changes sides.
import { orders, packageFile } from "./inputs";

export const HALVES = ["tuning", "held-out"] as const;
export type Half = (typeof HALVES)[number];

export interface Library {
  /** Also its file in workloads/, whose `prepare(input)` returns the function that is timed. */
  name: string;
  label: string;
  half: Half;
  input?(): unknown;
}

const inHalf = (half: Half, members: Omit<Library, "half">[]): Library[] =>
  members.map((member) => ({ ...member, half }));

export const LIBRARIES: Library[] = [
  ...inHalf("tuning", [
    { name: "three", label: "three.js: matrices and vectors" },
    { name: "lodash", label: "lodash: clone, compare, sort", input: () => orders(100) },
    { name: "react", label: "React: render a table", input: () => orders(100) },
    {
      name: "esprima",
      label: "Esprima: parse JavaScript",
      input: () => packageFile("pako/lib/zlib/inftrees.js"),
    },
    {
      name: "pako",
      label: "pako: gzip and back",
      input: () => packageFile("pako/lib/zlib/inffast.js"),
    },
    {
      name: "marked",
      label: "marked: Markdown to HTML",
      input: () => packageFile("js-yaml/README.md"),
    },
  ]),
  ...inHalf("held-out", [
    { name: "matter", label: "Matter.js: colliding bodies" },
    { name: "immutable", label: "Immutable.js: load, update, group", input: () => orders(100) },
    { name: "d3", label: "D3: scales and shapes", input: () => orders(100) },
    { name: "yaml", label: "js-yaml: write and parse", input: () => orders(50) },
    {
      name: "diff",
      label: "jsdiff: patches and words",
      input: () => packageFile("pako/lib/zlib/inffast.js"),
    },
    { name: "moment", label: "Moment: parse, add, format", input: () => orders(50) },
  ]),
];
