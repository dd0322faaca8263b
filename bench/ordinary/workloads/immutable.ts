// What a store does: load data, apply an update per record, and derive a view.
import { fromJS, is, Map } from "immutable";
import type { Order } from "../inputs";

export function prepare(orders: Order[]): () => unknown {
  return () => {
    const loaded = Map(orders.map((order) => [order.id, fromJS(order)]));
    const updated = orders.reduce(
      (state, { id }) =>
        state.setIn([id, "paid"], true).updateIn([id, "lines", 0, "count"], (n: number) => n + 1),
      loaded,
    );
    const byCity = updated
      .toList()
      .groupBy((order: { getIn(path: string[]): unknown }) => order.getIn(["customer", "city"]));
    return [is(loaded, updated), byCity.toJS()];
  };
}
