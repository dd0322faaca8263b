import { describeGenericLibraries } from "./generic-suite";

describeGenericLibraries("quick");
