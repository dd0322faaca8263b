// The state as the fragment of a link, which no server sees: "#v1/" and deflated JSON in base64url.
import type { State } from "../messages";
import { isOffered } from "./options";

const PREFIX = "#v1/";

export async function toFragment(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]).stream();
  const bytes = await new Response(
    json.pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
  return PREFIX + btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Deflate's checksum finds a link that was cut or changed. */
async function decode(text: string): Promise<Partial<State> | null> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/** Throws an error for the user to read. */
export async function fromFragment(fragment: string): Promise<State> {
  const isOurs = fragment.startsWith(PREFIX);
  const state = isOurs ? await decode(fragment.slice(PREFIX.length)).catch(() => null) : null;
  if (typeof state?.code !== "string" || typeof state.options !== "object" || !state.options) {
    throw new Error("The link is damaged, perhaps cut short.");
  }
  const unknown = Object.entries(state.options).find((option) => !isOffered(option));
  if (unknown) {
    throw new Error(
      `The link sets ${unknown[0]} to ${JSON.stringify(unknown[1])}, which this page does not offer.`,
    );
  }
  return { code: state.code, options: state.options };
}
