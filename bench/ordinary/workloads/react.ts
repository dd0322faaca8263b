import { createElement as h, useMemo, type ReactElement } from "react";
import { renderToString } from "react-dom/server";
import type { Order } from "../inputs";

function Row({ order }: { order: Order }): ReactElement {
  const products = useMemo(() => order.lines.map((line) => line.product), [order]);
  return h(
    "tr",
    { className: order.paid ? "paid" : "open", "data-id": order.id },
    h("td", null, h("a", { href: `/orders?id=${order.id}&view=all` }, order.customer.name)),
    h("td", { style: { textAlign: "right", width: 80 } }, order.total),
    h("td", null, h("input", { type: "checkbox", checked: order.paid, readOnly: true })),
    h(
      "td",
      null,
      products.map((product, key) => h("span", { key }, product)),
    ),
  );
}

export function prepare(orders: Order[]): () => unknown {
  return () => {
    const rows = orders.map((order) => h(Row, { key: order.id, order }));
    return renderToString(h("table", null, h("tbody", null, rows)));
  };
}
