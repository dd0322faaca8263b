// Plugins and macros that evaluate, hash or count the code around them.
import { IMPORT_DATA, PRINT_BIGINTS, type Case } from "../harness/case";
import { babelWith, swcWith, wasmPlugin } from "./pipelines";

const program = (body: string) => `${IMPORT_DATA}\n${body}\n${PRINT_BIGINTS}`;

const ID_PATTERN = { idInterpolationPattern: "[sha512:contenthash:base64:6]" };
const LODASH_AS_KIT = (member: string) => ({ kit: { transform: `lodash/${member}` } });

const DECORATED = `
  class Account {
    @scaled(three === 3 && big - same + 2n) balance = big + 1n;
    @logged(\`\${name} pays\`) pay(sum) { return (this.balance -= sum) && this.balance--; }
  }
  const account = new Account();
  print(account.pay(same), account.pay(same + 1n), account.balance);`;

export const plugins: Case[] = [
  {
    name: "Lingui",
    // Node 8 cannot read its regular expressions.
    pipelines: [
      babelWith(["@lingui/babel-plugin-lingui-macro"]),
      wasmPlugin("@lingui/swc-plugin"),
    ].map((pipeline) => ({ ...pipeline, engine: "realm" })),
    files: { "lingui.config.js": 'module.exports = { locales: ["en", "de"] };' },
    main: program(`
      import { i18n } from "@lingui/core";
      import { msg, t } from "@lingui/core/macro";
      const messages = [
        msg\`Hello \${name}\`,
        msg({ message: \`Hello \${name}\` }),
        msg({ message: \`\${name} owes \${String(big + 1n)}\`, context: "bill" }),
        msg\`Same: \${big === same && name}\`,
      ];
      for (const { id, message, values } of messages) print(id, message, JSON.stringify(values));
      i18n.loadAndActivate({ locale: lang, messages: { [messages[0].id]: ["Hallo ", ["name"]] } });
      print(t({ message: \`Hello \${name}\` }));`),
    prints: "Hallo Ada",
  },
  {
    name: "FormatJS",
    pipelines: [
      babelWith([["formatjs", ID_PATTERN]]),
      wasmPlugin("@swc/plugin-formatjs", ID_PATTERN),
    ],
    main: program(`
      import { createIntl, defineMessages } from "@formatjs/intl";
      const intl = createIntl({ locale: "en" });
      const { owes } = defineMessages({ owes: { defaultMessage: "{name} " + "owes {sum}", description: \`A bill\` } });
      print(owes.id, intl.formatMessage(owes, { name: big === same && name, sum: \`\${big + 1n}\` }));
      print(intl.formatMessage({ defaultMessage: \`Left: {sum}\` }, { sum: String(zero && big) }));`),
    prints: /^\S{6} Ada owes 9007199254740994/,
  },
  {
    name: "styled-components",
    pipelines: [
      babelWith([["styled-components", { pure: true }]]),
      wasmPlugin("@swc/plugin-styled-components", { displayName: true, ssr: true, cssProp: true }),
    ],
    main: program(`
      import { act } from "react";
      import { create } from "react-test-renderer";
      import styled, { css, ServerStyleSheet } from "styled-components";
      global.IS_REACT_ACT_ENVIRONMENT = true;
      const Bar = styled.div\`
        width: \${(props) => \`\${props.$sum % 1000n}px\`};
        order: \${three + three};
        \${(props) => props.$sum === same && css\`color: red;\`}
      \`;
      const Page = ({ sum }) => <Bar $sum={sum}><p css={\`top: \${String(sum - big)}px; left: \${three}px;\`} /></Bar>;
      // The component for a css attribute is declared at the end of the file.
      setImmediate(() => {
        const sheet = new ServerStyleSheet();
        act(() => void create(sheet.collectStyles(<Page sum={big} />)));
        print(Bar.displayName, sheet.getStyleTags());
      });`),
    prints: /main__Bar [^]*width:993px;order:6;color:red[^]*top:0px/,
  },
  {
    name: "Emotion",
    pipelines: [
      babelWith([["@emotion", { sourceMap: false, autoLabel: "always" }]]),
      wasmPlugin("@swc/plugin-emotion", { sourceMap: false, autoLabel: "always" }),
    ],
    main: program(`
      import { css } from "@emotion/react";
      const fixed = css({ top: 2 * 4, color: \`red\` });
      const bar = css\`
        width: \${\`\${big % 1000n}px\`};
        \${big === same && fixed};
      \`;
      const chosen = three && css({ order: Number(big - same) + three });
      for (const style of [fixed, bar, chosen]) print(style.name, style.styles);`),
    prints: /width:993px[^]*label:bar/,
  },
  {
    name: "graphql-tag",
    pipelines: [babelWith(["graphql-tag"])],
    main: program(`
      import gql from "graphql-tag";
      const fields = gql\`fragment Fields on Account { balance }\`;
      const query = (id) => id === same && gql\`query Find { account { ...Fields } } \${fields}\`;
      // At run time the tag would give one cached document.
      print(query(big) === query(big), query(big).definitions.map((part) => part.name.value), query(big + 1n));`),
    prints: "false Find,Fields false",
  },
  {
    name: "Istanbul",
    pipelines: [
      babelWith([["istanbul", { include: ["src/fee.js"] }]]),
      // An SWC plugin cannot choose its turn, and this one would count our guards as branches.
      { ...wasmPlugin("swc-plugin-coverage-instrument"), listings: ["last"] },
    ],
    files: {
      "src/fee.js": `
        export function fee(sum, rate = 3n) {
          if (sum === rate || !sum) return \`\${sum}\`;
          for (let i = 0n; i < rate; i++) sum += sum && i * rate;
          switch (typeof sum) {
            case "bigint": return sum > 100n ? sum / 100n : 1n;
            default: return sum;
          }
        }`,
    },
    main: program(`
      import { fee } from "./fee.js";
      print(fee(big), fee(zero), fee(big, same));
      const file = Object.keys(__coverage__).find((path) => /fee\\.js$/.test(path));
      const { s, f, b, statementMap, fnMap, branchMap } = __coverage__[file];
      for (const part of [f, s, b, statementMap, fnMap, branchMap]) print(JSON.stringify(part));`),
    prints: '{"0":3}',
  },
  {
    name: "babel-plugin-macros",
    pipelines: [babelWith(["macros"])],
    main: program(`
      import preval from "preval.macro";
      const bits = 60, unit = "kB";
      const limit = preval\`module.exports = String(2n ** \${bits + 4}n) + "\${bits === 60 && \`\${unit}\`}"\`;
      print(limit, BigInt(preval(\`module.exports = \${bits} * 2\`)) + big);`),
    prints: "18446744073709551616kB",
  },
  {
    name: "legacy decorators",
    pipelines: [
      babelWith([["@babel/plugin-proposal-decorators", { version: "legacy" }]]),
      swcWith({ legacyDecorator: true }),
    ],
    main: program(`
      const scaled = (by) => () => print("scaled by", by);
      const logged = (label) => (target, key, { value }) => ({
        value(sum) { return print(label, sum), value.call(this, sum); },
      });
      ${DECORATED}`),
    prints: "scaled by 2\nAda pays 9007199254740993",
  },
  {
    name: "standard decorators",
    pipelines: [
      babelWith([["@babel/plugin-proposal-decorators", { version: "2023-11" }]]),
      swcWith({ decoratorVersion: "2022-03" }),
    ],
    main: program(`
      const scaled = (by) => () => (value) => value * by;
      const logged = (label) => (method) => function (sum) { return print(label, sum), method.call(this, sum); };
      ${DECORATED}`),
    prints: "9007199254740995 0 0",
  },
  {
    name: "transform-imports",
    pipelines: [
      babelWith([["transform-imports", LODASH_AS_KIT("${member}")]]),
      wasmPlugin("@swc/plugin-transform-imports", LODASH_AS_KIT("{{member}}")),
    ],
    main: program(`
      import { chunk, times } from "kit";
      print(chunk(times(three + 1, (i) => i && big + BigInt(i)), big === same && 2).join(\`\${zero} | \`));`),
    prints: "0,90071992547409940 | 9007199254740995,",
  },
  {
    name: "replaced constants",
    pipelines: [
      babelWith([
        [
          "transform-define",
          { __FEATURE__: false, LEVEL: 2, "process.env.MODE": "live", "typeof window": "object" },
        ],
      ]),
      swcWith({
        optimizer: {
          simplify: false,
          globals: {
            vars: { __FEATURE__: "false", LEVEL: "2" },
            envs: { MODE: '"live"' },
            typeofs: { window: "object" },
          },
        },
      }),
    ],
    main: program(`
      print(typeof window, typeof window === "object" && big + BigInt(LEVEL), __FEATURE__ || zero);
      print(LEVEL * three, LEVEL === three, \`\${process.env.MODE}-\${LEVEL}\`, __FEATURE__ ? big : -big);`),
    prints: "object 9007199254740995 0\n6 false live-2",
  },
];
