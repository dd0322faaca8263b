// What the workloads are given. It is made here, so it counts towards no bundle's size.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "./project";

export interface Order {
  id: number;
  placed: string;
  paid: boolean;
  total: number;
  note: string | null;
  customer: { name: string; city: string };
  lines: { product: string; count: number; price: number }[];
}

const CITIES = ["Lisbon", "Oslo", "Nairobi", "Lima", "Osaka", "Perth", "Quebec"];
const PRODUCTS = ["nuts & bolts", "lamp", 'screen, 24"', "cable", "desk"];

/** Records as an API would send them. The same on every call. */
export function orders(count: number): Order[] {
  return Array.from({ length: count }, (_, index) => {
    const scattered = (index * 7919 + 13) % 1009;
    const lines = Array.from({ length: 1 + (scattered % 3) }, (_, line) => ({
      product: PRODUCTS[(scattered + line) % PRODUCTS.length],
      count: 1 + ((scattered + line) % 4),
      price: 1.25 + ((scattered * (line + 1)) % 80),
    }));
    return {
      id: 1000 + index,
      placed: new Date(Date.UTC(2024, 0, 1, scattered * 8, index)).toISOString(),
      paid: scattered % 4 > 0,
      total: lines.reduce((sum, line) => sum + line.count * line.price, 0),
      note: scattered % 5 ? null : "Leave it at the door: no signature",
      customer: { name: `Customer ${scattered}`, city: CITIES[scattered % CITIES.length] },
      lines,
    };
  });
}

/** Real text, from a package whose version the lock fixes. */
export function packageFile(path: string): string {
  return readFileSync(join(projectFolder, "node_modules", path), "utf8");
}
