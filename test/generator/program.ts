// A generated program, and the two forms in which it is compiled.

export interface Program {
  /** Declarations, which a module exports. */
  variables: string[];
  statements: string;
}

export const BIGINTS = [
  "0n",
  "1n",
  "2n",
  "-3n",
  "7n",
  "255n",
  "9007199254740991n",
  "9007199254740993n",
  "-18446744073709551616n",
  "0xfedcba9876543210fedcba98n",
  "BigInt(4)",
];

/** Between the entries of a program's log. */
export const SEPARATOR = "|";

/** It mentions no built-in that has an installer, which would hide that a program lacks it. */
const PRELUDE = `
const log = [];
const emit = (value) => { log.push(typeof value + " " + (value === 0 && 1 / value < 0 ? "-0" : String(value).slice(0, 60))); };
const box = { a: 1n, b: 2, length: 2n, text: "1", list: [0n, 3], bigints: [${BIGINTS}] };
`;
const RESULT = `log.join("${SEPARATOR}")`;

/** The body of a function that returns the log. */
export function asBody({ variables, statements }: Program): string {
  return `${PRELUDE}${variables.join("\n")}\n${statements}\nreturn ${RESULT};`;
}

/** A module that runs at its top level, and exports the log as `outcome`. */
export function asModule({ variables, statements }: Program): string {
  const exported = variables.map((declaration) => `export ${declaration}`).join("\n");
  return `${PRELUDE}${exported}\n${statements}\nexport const outcome = ${RESULT};`;
}
