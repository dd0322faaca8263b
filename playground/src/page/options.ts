// The options that mean something for one file in a page. docs/options.md has them all.
import type { Options } from "@anybigint/compiler";
import { element } from "./dom";

interface Field {
  name: keyof Options;
  help: string;
  /** The values to choose from, the default first; or a sample of free text. Otherwise a flag. */
  takes?: (string | boolean)[] | string;
}

const FIELDS: Field[] = [
  {
    name: "mode",
    help: "What to do with bigints. auto decides by the targets.",
    takes: ["auto", "runtime", "native", "literals"],
  },
  {
    name: "targets",
    help: "A browserslist query. Without one, everything is lowered.",
    takes: "ios 12, chrome 49",
  },
  {
    name: "globals",
    help: "Whether BigInt and its arrays become globals. auto: where code may compute their names.",
    takes: ["auto", true, false],
  },
  { name: "repairPow", help: "Let Math.pow on two bigints compute the power." },
  { name: "exactCoercion", help: "Also expect objects that convert to a bigint in x * 2." },
  { name: "protectOperators", help: "Keep ** and ++ safe from a later pass for old engines." },
];

interface Control {
  label: HTMLElement;
  /** Undefined for the default. */
  read(): unknown;
  write(value: unknown): void;
}

function createControl({ name, help: title, takes }: Field): Control {
  if (Array.isArray(takes)) {
    const select = element("select", { name }, ...takes.map((value) => new Option(String(value))));
    return {
      label: element("label", { title }, name, select),
      read: () => (select.selectedIndex > 0 ? takes[select.selectedIndex] : undefined),
      write: (value) =>
        (select.selectedIndex = value === undefined ? 0 : takes.indexOf(value as string)),
    };
  }
  if (takes) {
    const input = element("input", {
      name,
      placeholder: `e.g. ${takes}`,
      spellcheck: false,
      size: 23,
    });
    return {
      label: element("label", { title }, name, input),
      read: () => input.value.trim() || undefined,
      write: (value) => (input.value = String(value ?? "")),
    };
  }
  const box = element("input", { name, type: "checkbox" });
  return {
    label: element("label", { title }, box, name),
    read: () => box.checked || undefined,
    write: (value) => (box.checked = value === true),
  };
}

/** Whether the form can show this option with this value. */
export function isOffered([name, value]: [string, unknown]): boolean {
  const field = FIELDS.find((field) => field.name === name);
  if (Array.isArray(field?.takes)) return field.takes.includes(value as string);
  return !!field && typeof value === (field.takes ? "string" : "boolean");
}

export class OptionsForm {
  private readonly controls = FIELDS.map((field) => [field.name, createControl(field)] as const);

  constructor(parent: HTMLElement, onEdit: () => void) {
    parent.append(...this.controls.map(([, { label }]) => label));
    parent.addEventListener("input", onEdit);
  }

  get value(): Options {
    const entries = this.controls.map(([name, { read }]) => [name, read()]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  set value(options: Options) {
    for (const [name, { write }] of this.controls) write(options[name]);
  }
}
