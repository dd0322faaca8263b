// These are installed only when the benchmark runs, so the type check must do without them.
declare module "d3-scale";
declare module "d3-shape";
declare module "diff";
declare module "esprima";
declare module "immutable";
declare module "js-yaml";
declare module "lodash/*";
declare module "marked";
declare module "matter-js";
declare module "moment";
declare module "pako";
declare module "three/src/*";
