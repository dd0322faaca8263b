// These are installed only when the benchmark runs, so the type check does without them.
declare module "@sapphire/snowflake";
declare module "bigint-mod-arith/dist/bundle.esm.js";
declare module "cidr-tools";
declare module "dnum";
declare module "fraction.js";
