import Ajv, { _ } from "ajv";
import { big, list, record } from "../samples.mjs";

const ajv = new Ajv({ strict: false, allErrors: true });
ajv.addKeyword({
  keyword: "bigMinimum",
  code: (cxt) => cxt.fail(_`typeof ${cxt.data} != "bigint" || ${cxt.data} < BigInt(${cxt.schema})`),
});
const check = (schema, value) => ajv.validate(schema, value) || ajv.errorsText();

export default function run() {
  return [
    ["object", "integer", "array"].map((type) => check({ type }, 5n)),
    [
      check({ required: ["id"] }, 5n),
      check({ additionalProperties: false }, big()),
      check({ maxProperties: 0 }, 5n),
    ],
    [check({ uniqueItems: true }, list()), check({ uniqueItems: true }, [1n, 2n])],
    [big(), 0n, 7].map((value) => check({ bigMinimum: "5" }, value)),
    check({ properties: { id: { not: { type: "object" } } }, required: ["zero"] }, record()),
  ];
}
