import { dump, load } from "js-yaml";
import type { Order } from "../inputs";

export function prepare(orders: Order[]): () => unknown {
  return () => {
    const text = dump(orders);
    return [text, load(text)];
  };
}
