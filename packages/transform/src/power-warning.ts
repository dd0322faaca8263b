import { analyse, isMember, propertyName, type Host } from "@anybigint/compiler";
import * as t from "@babel/types";
import { createPowerTest, POWER_MESSAGE } from "./power";
import { replaceNodes } from "./tree";

/** From this length on, analysing all of a file once more is a sixth of the whole time. */
const LARGE = 1_000_000;

/** The outermost functions that neither hold a `Math.pow` nor lie in the function of one. */
function distantFunctions(root: t.Node, text: string): t.Function[] {
  const places = [...text.matchAll(/Math\.pow/g)].map(({ index }) => index);
  const distant: t.Function[] = [];
  function search(parent: t.Node): void {
    const inner: t.Function[] = [];
    let hasPower = false;
    replaceNodes(parent, (node) => {
      if (t.isFunction(node)) return inner[inner.push(node) - 1];
      hasPower ||= isMember(node) && propertyName(node) === "pow";
      return undefined;
    });
    if (hasPower) return;
    for (const node of inner) {
      if (places.some((place) => node.start! <= place && place < node.end!)) search(node);
      else distant.push(node);
    }
  }
  search(root);
  return distant;
}

function findPowers(program: t.Program, host: Host): t.Node[] {
  // As a module, so that top-level variables are followed in a classic script too.
  const isPowerOfBigInt = createPowerTest(program, analyse(program, host.types, "bundle.mjs"));
  const found: t.Node[] = [];
  replaceNodes(program, (node) => void (isPowerOfBigInt(node) && found.push(node)));
  return found;
}

/** A first look at the surroundings of each `Math.pow`, without the rest of the file. */
function isSuspicious(program: t.Program, text: string, host: Host): boolean {
  const distant = distantFunctions(program, text);
  const bodies = distant.map(({ body }) => body);
  for (const node of distant) node.body = t.blockStatement([]);
  const found = findPowers(program, host);
  distant.forEach((node, index) => Object.assign(node, { body: bodies[index] }));
  return found.length > 0;
}

export function warnAboutPowers(program: t.Program, text: string, host: Host): void {
  if (!text.includes("Math.pow") || !/[\da-f]n\b|BigInt/i.test(text)) return;
  if (text.length > LARGE && !isSuspicious(program, text, host)) return;
  for (const node of findPowers(program, host)) host.warn(node, `Math.pow ${POWER_MESSAGE}.`);
}
