import { describeGenericLibraries } from "./generic-suite";

describeGenericLibraries("slow");
