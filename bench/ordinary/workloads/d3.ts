// The SVG paths, colours and axis labels of a line chart and a pie chart.
import { scaleLinear, scaleLog } from "d3-scale";
import { arc, area, curveMonotoneX, line, pie } from "d3-shape";
import type { Order } from "../inputs";

export function prepare(orders: Order[]): () => unknown {
  const totals = orders.map((order) => order.total);
  return () => {
    const x = scaleLinear([0, totals.length], [0, 800]);
    const y = scaleLog([1, 1000], [400, 0]).nice();
    const colour = scaleLinear([0, 1000], ["steelblue", "tomato"]);
    const byIndex = (_: number, index: number): number => x(index);
    return [
      line(byIndex, y).curve(curveMonotoneX)(totals),
      area(byIndex, 400, y)(totals),
      pie().padAngle(0.002)(totals).map(arc().innerRadius(80).outerRadius(200).cornerRadius(2)),
      totals.map(colour),
      x.ticks(20).map(x.tickFormat(20)),
    ];
  };
}
