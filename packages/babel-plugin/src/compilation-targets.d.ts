declare module "@babel/helper-compilation-targets" {
  /** The oldest version of each engine that Babel knows, among those of a query. */
  export default function getTargets(targets: {
    browsers: string | string[];
  }): Record<string, string>;
  /** Whether preset-env would run the named transform for these targets. */
  export function isRequired(transform: string, targets: Record<string, string>): boolean;
}
