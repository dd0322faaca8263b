import moment from "moment";
import type { Order } from "../inputs";

export function prepare(orders: Order[]): () => unknown {
  const today = moment.utc("2025-01-15T12:00:00Z");
  return () =>
    orders.map((order) => {
      const placed = moment.utc(order.placed);
      const due = placed.clone().add(1, "month").endOf("isoWeek");
      return [due.format("dddd, MMMM Do YYYY, h:mm a"), due.diff(placed, "days"), due.from(today)];
    });
}
