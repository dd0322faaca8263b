// A pure polyfill, such as those of core-js-pure, is a module's export and no part of the realm,
// so the installers never reach it. Compiled code passes it through one of these adapters, with
// its path in core-js, as in "instance/index-of".
import { NativeBigInt } from "../operators/native";
import { requireObject } from "../operators/objects";
import type { Operand } from "../operators/operand";
import { searchingBigInts } from "./array-search";
import { patchCollection } from "./collections";
import { define, type Method } from "./define";
import { refusingBigInts } from "./json";
import { comparingBigInts } from "./object";
import { installPredicates, patchPredicates, withFalsyZero } from "./predicates";
import * as reflection from "./reflection";
import { patchWeakCollection } from "./weak-collections";

const ADAPTED = "__anybigintAdapted__";

type Adapt = (polyfill: Operand, path: string) => Operand;

/** Adapts each polyfill once, since compiled code asks wherever it uses an imported one. */
function adaptOnce(polyfill: Operand, path: string, adapt: Adapt): Operand {
  if (NativeBigInt) return polyfill;
  if (typeof polyfill !== "function") {
    return { __esModule: true, default: adaptOnce(polyfill.default, path, adapt) };
  }
  if (!polyfill[ADAPTED]) {
    const adapted = adapt(polyfill, path);
    define(polyfill, ADAPTED, adapted);
    define(adapted, ADAPTED, adapted);
  }
  return polyfill[ADAPTED];
}

function wrapArrayMethod(method: Method, path: string): Method {
  if (/includes/.test(path)) return searchingBigInts(method, "includes");
  if (/index-of/.test(path))
    return searchingBigInts(method, /last/.test(path) ? "lastIndexOf" : "");
  // For a typed array or an iterator, the polyfill gives the engine's own method.
  installPredicates();
  return withFalsyZero(method);
}

function arrayMethod(polyfill: Operand, path: string): Method {
  "use strict";
  if (/virtual/.test(path)) return wrapArrayMethod(polyfill, path);
  if (/^instance/.test(path)) {
    // It returns the method to call: its own for an array, and otherwise the receiver's.
    const own = polyfill([]);
    const wrapped = wrapArrayMethod(own, path);
    return (receiver) => {
      const method = polyfill(receiver);
      return method === own ? wrapped : method;
    };
  }
  // It takes the receiver as its first argument.
  const method = wrapArrayMethod(function () {
    return polyfill.apply(undefined, [this].concat([].slice.call(arguments)));
  }, path);
  return function () {
    return method.call.apply(method, arguments as Operand);
  };
}

function polyfilledClass(polyfill: Operand, path: string): Method {
  if (path === "iterator") patchPredicates(polyfill.prototype);
  else if (/^weak/.test(path)) patchWeakCollection(polyfill.prototype);
  else if (path === "map/group-by") patchCollection(Object.getPrototypeOf(polyfill([], String)));
  else patchCollection(polyfill.prototype);
  return polyfill;
}

function staticFunction(polyfill: Operand, path: string): Method {
  "use strict";
  switch (path) {
    case "json/stringify":
      return refusingBigInts(polyfill);
    case "object/is":
      return comparingBigInts(polyfill);
    case "object/assign":
      return reflection.hidingFieldsOfSources(polyfill);
    case "object/get-own-property-names":
      return reflection.hidingKeys(polyfill);
    case "object/get-own-property-descriptor":
      return reflection.hidingDescriptor(polyfill);
    case "object/get-own-property-descriptors":
      return reflection.hidingDescriptors(polyfill);
    case "reflect/own-keys":
      return reflection.hidingKeysOfObjects(polyfill);
  }
  if (/^object/.test(path)) return reflection.hidingFields(polyfill);
  return function (target) {
    requireObject(target);
    return polyfill.apply(this, arguments);
  };
}

/** `includes`, `indexOf`, `lastIndexOf`, and the methods that take a predicate. */
export function adaptMethodPolyfill(polyfill: Operand, path: string): Operand {
  return adaptOnce(polyfill, path, arrayMethod);
}

/** The collections and Iterator. */
export function adaptClassPolyfill(polyfill: Operand, path: string): Operand {
  return adaptOnce(polyfill, path, polyfilledClass);
}

/** The functions of Object, Reflect and JSON. */
export function adaptFunctionPolyfill(polyfill: Operand, path: string): Operand {
  return adaptOnce(polyfill, path, staticFunction);
}
