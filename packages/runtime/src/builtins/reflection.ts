// Reflection that the compiler cannot wrap where it is called. It must show neither the fields of
// an emulated bigint nor what the runtime keeps on other objects.
import { ZERO } from "../integer";
import { isEmulated } from "../operators/classify";
import { NativeBigInt } from "../operators/native";
import { requireObject, withoutFields } from "../operators/objects";
import type { Operand } from "../operators/operand";
import { isBox } from "./box";
import type { Method } from "./define";
import { needsPatch, patch } from "./patch";

/** For a function whose first argument is the object to look into. */
export function hidingFields(original: Method): Method {
  return (value, key) => original(withoutFields(value), key);
}

export function hidingFieldsOfSources(assign: Method): Method {
  "use strict";
  return function () {
    for (let i = 1; i < arguments.length; i++) arguments[i] = withoutFields(arguments[i]);
    return assign.apply(this, arguments as Operand);
  };
}

export function installObjectKeys(): void {
  if (NativeBigInt) return;
  patch(Object, "keys", hidingFields);
  patch(Object, "values", hidingFields);
  patch(Object, "entries", hidingFields);
}

export function installIntegrityTests(): void {
  if (NativeBigInt) return;
  patch(Object, "isFrozen", hidingFields);
  patch(Object, "isSealed", hidingFields);
  patch(Object, "isExtensible", hidingFields);
}

export function installObjectAssign(): void {
  if (!NativeBigInt) patch(Object, "assign", hidingFieldsOfSources);
}

function denyingFields(original: Method): Method {
  "use strict";
  // Comparing the key first spares ordinary objects the walk up their prototypes.
  return function (key) {
    return (
      original.call(this, key) &&
      !((key === "guard" || key === "small" || key === "digits") && isEmulated(this))
    );
  };
}

export function installOwnPropertyTests(): void {
  "use strict";
  if (NativeBigInt) return;
  patch(Object.prototype, "hasOwnProperty", denyingFields);
  patch(Object.prototype, "propertyIsEnumerable", denyingFields);
  patch(Object, "hasOwn", hidingFields);
  // Libraries tell a built-in by whether its source looks like that of hasOwnProperty.
  patch(Function.prototype, "toString", (original) => {
    return function () {
      const isDisguised =
        typeof this === "function" && !needsPatch(this) && {}.hasOwnProperty.call(this, "toString");
      return isDisguised ? this.toString() : original.call(this);
    };
  });
}

/** Whether the runtime has put this key on the object. */
function isOurKey(owner: unknown, key: unknown): boolean {
  return (
    typeof key === "string" &&
    (/^__(bigint\w*|storage)__$/.test(key) || (/^(valueOf|toJSON)$/.test(key) && isBox(owner))) &&
    !{}.propertyIsEnumerable.call(owner, key)
  );
}

export function hidingKeys(original: Method): Method {
  return (value) => original(withoutFields(value)).filter((key: unknown) => !isOurKey(value, key));
}

export function hidingKeysOfObjects(original: Method): Method {
  const keysOf = hidingKeys(original);
  return (value) => keysOf(requireObject(value));
}

export function hidingDescriptor(original: Method): Method {
  return (value, key) => (isOurKey(value, key) ? undefined : original(withoutFields(value), key));
}

export function hidingDescriptors(original: Method): Method {
  return (value) => {
    const descriptors = original(withoutFields(value));
    for (const key in descriptors) if (isOurKey(value, key)) delete descriptors[key];
    return descriptors;
  };
}

export function installOwnKeys(): void {
  if (NativeBigInt) return;
  patch(Object, "getOwnPropertyNames", hidingKeys);
  patch(Object, "getOwnPropertyDescriptor", hidingDescriptor);
  patch(Object, "getOwnPropertyDescriptors", hidingDescriptors);
  // It must not refuse a bigint: SWC's helpers call it on `Object(x)`, which they leave unboxed.
  if (typeof Reflect === "object") patch(Reflect, "ownKeys", hidingKeys);
}

/** The object that a rest pattern has made, less what it took from an emulated bigint. */
export function withoutCopiedFields(rest: Operand): Operand {
  if (rest && rest.guard === ZERO.guard && !isEmulated(rest)) {
    delete rest.guard;
    delete rest.small;
    delete rest.digits;
  }
  return rest;
}
