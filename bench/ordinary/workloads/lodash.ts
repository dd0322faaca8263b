import cloneDeep from "lodash/cloneDeep.js";
import isEqual from "lodash/isEqual.js";
import sortBy from "lodash/sortBy.js";
import type { Order } from "../inputs";

export function prepare(orders: Order[]): () => unknown {
  return () => {
    const copy = cloneDeep(orders);
    return [isEqual(orders, copy), sortBy(copy, ["customer.city", "total"])];
  };
}
