import { cases } from "./cases";
import { describeCases } from "./harness/suite";

describeCases(cases, { slow: false });
