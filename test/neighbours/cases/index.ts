import { bundlers } from "./bundlers";
import { commonJsExports } from "./commonjs-exports";
import { frameworks } from "./frameworks";
import { jestMocks } from "./jest-mocks";
import { moduleFormats } from "./module-formats";
import { plugins } from "./plugins";
import { polyfills } from "./polyfills";
import { syntaxHelpers } from "./syntax-helpers";

export const cases = [
  frameworks,
  plugins,
  jestMocks,
  polyfills,
  syntaxHelpers,
  moduleFormats,
  commonJsExports,
  bundlers,
].flat();
