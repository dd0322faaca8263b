// Ratios as a horizontal bar chart in SVG.
import { formatRatio } from "./report";

export interface Bars {
  label: string;
  /** One for each series. */
  ratios: number[];
}

const COLOURS = ["#1f6fb2", "#e08214", "#6b6b6b", "#3a9b5c", "#8e5bb5"];
const [WIDTH, LABELS, LONGEST_BAR, BAR, GAP, TOP] = [760, 250, 450, 14, 14, 64];

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function rectangle(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

export function barChart(title: string, series: string[], groups: Bars[]): string {
  const scale = LONGEST_BAR / Math.max(...groups.flatMap(({ ratios }) => ratios));
  const groupHeight = series.length * BAR + GAP;
  const height = TOP + groups.length * groupHeight;
  let legendX = 12;
  const legend = series.flatMap((name, index) => {
    const x = legendX;
    legendX += 40 + 7 * name.length;
    return [rectangle(x, 36, 12, 12, COLOURS[index]), text(x + 18, 47, name)];
  });
  const bars = groups.flatMap(({ label, ratios }, group) => {
    const top = TOP + group * groupHeight;
    return [
      text(LABELS - 10, top + (series.length * BAR) / 2 + 4, label, 'text-anchor="end"'),
      ...ratios.flatMap((ratio, index) => {
        const [y, width] = [top + index * BAR, Math.round(ratio * scale)];
        return [
          rectangle(LABELS, y, width, BAR - 2, COLOURS[index]),
          text(LABELS + width + 6, y + 12, formatRatio(ratio)),
        ];
      }),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13">`,
    rectangle(0, 0, WIDTH, height, "white"),
    text(12, 22, title, 'font-size="15" font-weight="bold"'),
    ...legend,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
