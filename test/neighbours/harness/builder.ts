// A process that builds projects on request. Jest's own module system would load the tools slowly,
// and not as users do.
import { tools } from "./tools";

process.on("message", async ({ folder, pipeline, listing }: any) => {
  try {
    process.chdir(folder);
    await tools[pipeline.tool ?? "linked"](pipeline, listing);
    process.send!({});
  } catch (error) {
    process.send!({ failure: (error as Error).message ?? String(error) });
  }
});
process.on("disconnect", () => process.exit());
