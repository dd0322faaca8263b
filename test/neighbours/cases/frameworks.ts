// Compilers of user interfaces, which read the shape of expressions.
import { IMPORT_DATA, PRINT_BIGINTS, type Case } from "../harness/case";
import { babelWith, swcWith } from "./pipelines";

const SOLID_RENDERER = `
  import { createRenderer } from "solid-js/universal";
  export const show = (node) => node.text ?? \`<\${node.tag} \${node.title}>\${node.children.map(show).join("|")}</>\`;
  export const { render, effect, memo, createComponent, createElement, createTextNode, insertNode, insert, setProp } =
    createRenderer({
      createElement: (tag) => ({ tag, title: "", children: [] }),
      createTextNode: (text) => ({ text: String(text) }),
      replaceText: (node, text) => (node.text = String(text)),
      isTextNode: (node) => "text" in node,
      setProperty: (node, key, value) => (node[key] = value),
      insertNode(parent, node, anchor) {
        node.parent = parent;
        parent.children.splice(anchor ? parent.children.indexOf(anchor) : Infinity, 0, node);
      },
      removeNode: (parent, node) => parent.children.splice(parent.children.indexOf(node), 1),
      getParentNode: (node) => node.parent,
      getFirstChild: (node) => node.children[0],
      getNextSibling: (node) => node.parent.children[node.parent.children.indexOf(node) + 1],
    });`;

const solid = babelWith(
  [],
  [["babel-preset-solid", { generate: "universal", moduleName: "./renderer.js" }]],
);

export const frameworks: Case[] = [
  {
    name: "Solid",
    pipelines: [
      solid,
      {
        name: "SWC and then Babel",
        swc: { jsc: { transform: { react: { runtime: "preserve" } } } },
        next: solid,
        listings: ["last"],
      },
    ],
    files: { "src/renderer.js": SOLID_RENDERER },
    main: `${IMPORT_DATA}
      import { createSignal } from "solid-js";
      import { render, show, createElement as element } from "./renderer.js";
      const [s, set] = createSignal({ error: "bad", token: "", sum: big });
      let made = 0;
      const Once = () => <u>{++made}</u>;
      const App = () => (
        <div title={\`\${name} \${s().sum + 1n}\`}>
          <p>{s().error && <b>error</b>}</p>
          <p>{s().token && <b>token</b>}</p>
          <p>{s().sum ? <Once /> : "nothing"}</p>
          <p>{s().sum === same && "same"}</p>
        </div>
      );
      const root = element("root");
      render(App, root);
      for (const [error, token, sum] of [["", "secret", big * 2n], ["bad", "", zero], [null, "secret", big]]) {
        set({ error, token, sum });
        print(show(root));
      }
      ${PRINT_BIGINTS}`,
    prints: "<p ></>|<p ><b >token</></>|<p ><u >1</></>",
  },
  {
    name: "React Compiler",
    pipelines: [babelWith(["babel-plugin-react-compiler"])],
    main: `${IMPORT_DATA}
      import { act } from "react";
      import { create } from "react-test-renderer";
      global.IS_REACT_ACT_ENVIRONMENT = true;
      const Child = ({ text }) => (print("renders", text), text);
      function Greeting({ user }) {
        return <p>{user.name && <Child text={\`\${user.name}!\`} />}</p>;
      }
      function Balance({ user, fee }) {
        const left = user.sum - fee;
        return <p>{left ? <Child text={\`\${left}\`} /> : user.sum === fee && "spent"}</p>;
      }
      const user = { name, sum: big };
      const page = (fee) => <><Greeting user={user} /><Balance user={user} fee={fee} /></>;
      let root;
      act(() => void (root = create(page(zero))));
      for (const fee of [zero, same]) act(() => root.update(page(fee)));
      print(JSON.stringify(root.toJSON()));
      ${PRINT_BIGINTS}`,
    prints: /^renders Ada!\nrenders 9007199254740993\n\[.*spent/,
  },
  {
    name: "react-refresh",
    pipelines: [
      babelWith([["react-refresh/babel", { emitFullSignatures: true }]]),
      swcWith({
        react: { runtime: "automatic", development: true, refresh: { emitFullSignatures: true } },
      }),
    ],
    files: {
      "src/refresh.js": `
        global.$RefreshReg$ = (type, id) => print("component", id);
        global.$RefreshSig$ = () => (type, key, reset, hooks) => {
          if (key) print("signature", JSON.stringify(key), reset, hooks && hooks().length);
          return type;
        };`,
    },
    main: `import "./refresh.js";
      ${IMPORT_DATA}
      import { memo, useEffect, useState } from "react";
      function useTotal(a, b) {
        const [total, setTotal] = useState(a + b * 2n);
        useEffect(() => void (total === a && setTotal(\`\${b}\`)));
        return total;
      }
      export function Total({ a, b }) {
        const [fee] = useState(5n);
        const total = useTotal(a, b) - fee;
        return <p>{total && <b />}</p>;
      }
      export const Row = memo(({ a }) => <Total a={useState(a && -a)[0]} />);
      ${PRINT_BIGINTS}`,
    prints: "useState{[total, setTotal](a + b * 2n)}",
  },
  {
    name: "react-native-worklets",
    pipelines: [babelWith([["react-native-worklets/plugin", { disableSourceMaps: true }]])],
    files: {
      // The UI thread is another engine, which gets a worklet's text and a copy of its closure.
      "src/animated.js": `
        import { runInNewContext } from "vm";
        export function useAnimatedStyle(worklet) {
          const __closure = JSON.parse(JSON.stringify(worklet.__closure));
          const remote = runInNewContext("(" + worklet.__initData.code + ")");
          print(JSON.stringify([remote.call({ __closure }), worklet()]), Object.keys(worklet.__closure));
        }`,
    },
    main: `${IMPORT_DATA}
      import { useAnimatedStyle } from "./animated.js";
      export function Box(x, k) {
        useAnimatedStyle(() => ({ o: x.value * k.value }));
        useAnimatedStyle(function () {
          "worklet";
          return { top: x.value && \`\${x.value ** k.value}px\`, on: x.value === k.value };
        });
        ${PRINT_BIGINTS}
      }
      Box({ value: three }, { value: 2 });`,
    prints: '[{"o":6},{"o":6}]',
  },
  {
    name: "Vue JSX",
    pipelines: [babelWith([["@vue/babel-plugin-jsx", { optimize: true }]], [])],
    main: `${IMPORT_DATA}
      const Field = { render: () => null };
      const form = { sum: big };
      function show({ props, patchFlag, dynamicProps, children }) {
        const content = children && children.default ? children.default() : children;
        const text = (key, value) => (typeof value === "bigint" ? \`\${value}n\` : value);
        print(JSON.stringify([props, patchFlag, dynamicProps, content], text));
      }
      show(<p id={5n} class={name && \`is-\${name}\`} title={form.sum === same}>{zero && name}{big + 1n}</p>);
      const field = <Field v-model={form.sum}>{form.sum - 1n}</Field>;
      field.props["onUpdate:modelValue"](big * big);
      show(field);
      print(form.sum);
      ${PRINT_BIGINTS}`,
    prints: '"modelValue":"9007199254740993n"',
  },
];
