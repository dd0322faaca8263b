// What lowering costs real libraries that never see a bigint. main.ts runs any part of it.
import { root } from "../../test/support/paths";
import { ENGINES } from "./engines";
import { HALVES, LIBRARIES, type Library } from "./libraries";
import { measure, type Plan } from "./measure";
import { installProject } from "./project";
import { reportHalf, type Result } from "./report";

export const THOROUGH: Plan = {
  engines: ENGINES,
  effort: { rounds: 5, warmUpMilliseconds: 2000, timedMilliseconds: 500 },
  lowering: { plugin: "babel", checkout: root },
};

export async function runOrdinary(
  libraries: Library[] = LIBRARIES,
  plan: Plan = THOROUGH,
): Promise<string> {
  installProject();
  const sections: string[] = [];
  for (const half of HALVES) {
    const results: Result[] = [];
    for (const library of libraries) {
      if (library.half === half) results.push(await measure(library, plan));
    }
    if (results.length > 0) sections.push(reportHalf(half, plan.engines, results));
  }
  return sections.join("\n\n");
}
