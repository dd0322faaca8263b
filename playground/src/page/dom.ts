import type { Place } from "../messages";

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** A string among the children becomes a text node: nothing on the page is parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export type GoTo = (place: Place) => void;

export function placeButton(place: Place, goTo: GoTo): HTMLElement {
  const { line, column } = place;
  const ariaLabel = `Go to line ${line}, column ${column}`;
  const onclick = (): void => goTo(place);
  return element("button", { className: "place", ariaLabel, onclick }, `${line}:${column}`);
}
