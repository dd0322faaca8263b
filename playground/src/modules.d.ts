// What build.ts supplies.
declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "playground:libraries" {
  const loaders: Record<string, () => Record<string, unknown>>;
  export default loaders;
}
