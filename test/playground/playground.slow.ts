import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { deflateSync } from "node:zlib";
import { testInChromium } from "../bundlers/chromium";
import { folder, launchChromium, startServer } from "./browser";

let server, address, browser, page, pageErrors;

beforeAll(async () => {
  server = startServer("--port", "0");
  address = await server.address;
});

afterAll(async () => {
  server.stop();
  await browser?.close();
});

const settle = () => page.waitForSelector("#verdict:is(.same, .differs, .unknown)");
const text = (selector) => page.textContent(selector);
const lines = (selector) => page.locator(`${selector} > *`).allTextContents();
const editorText = async (id) => (await lines(`#${id} .cm-content`)).join("\n");
const linkTo = (code, options = {}) =>
  `${address}#v1/${deflateSync(JSON.stringify({ code, options })).toString("base64url")}`;

async function visit(url) {
  await page.goto("about:blank");
  await page.goto(url);
  await settle();
}

async function enter(code) {
  await page.focus("#source .cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await settle();
}

function testPage(name, body) {
  testInChromium(name, async () => {
    browser ??= await launchChromium();
    page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(60_000);
    pageErrors = [];
    page.on("pageerror", (error) => pageErrors.push(error.message));
    try {
      await visit(address);
      await body();
      expect(pageErrors).toEqual([]);
    } finally {
      await page.close();
    }
  });
}

async function expectBoth(expected) {
  expect([await lines("#native"), await lines("#emulated")]).toEqual([expected, expected]);
}

test("its source passes the type check", () => {
  const tsc = require.resolve("typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("it serves on the loopback address, and explains a port that it cannot have", async () => {
  const { hostname, port } = new URL(address);
  expect(hostname).toBe("127.0.0.1");
  await expect(startServer("--port", port).address).rejects.toThrow(/Exit 1: Cannot start.*in use/);
  await expect(startServer("--port", "http").address).rejects.toThrow(/Exit 1: .*0 to 65535/);
});

testPage("the examples give the same output twice, except the one about a limit", async () => {
  expect((await lines("#emulated"))[0]).toBe("265252859812191058636308480000000n bigint");
  expect(await editorText("compiled")).toContain('from "@anybigint/runtime"');
  const titles = (await lines("#examples")).slice(1);
  expect(titles.length).toBeGreaterThan(4);
  for (const title of titles) {
    await page.selectOption("#examples", title);
    await settle();
    const isLimit = title.includes("limit");
    expect([title, await text("#verdict"), await lines("#problems")]).toEqual(
      isLimit
        ? [title, "1 line differs", [expect.stringMatching(/^6:3postMessage cannot copy/)]]
        : [title, "Same output", []],
    );
    expect(await page.locator("#emulated .line").count()).toBeGreaterThan(0);
  }
});

testPage("an edit runs, with its timers, and Back returns to it from an example", async () => {
  const code =
    "setTimeout(() => console.log({ a: [-0, new Map([[0n, Object(2n)]])] }), 200);\n" +
    "console.log(await (3n ** 50n));";
  await enter(code);
  await expectBoth([`${3n ** 50n}n`, "{ a: [-0, Map { 0n => [BigInt: 2] }] }"]);
  const own = page.url();
  await page.selectOption("#examples", "64-bit hash");
  await page.waitForURL((url) => url.href !== own);
  await page.goBack();
  await page.waitForSelector("#source :text('await')");
  expect(await editorText("source")).toBe(code);
});

testPage("the emulated run has no BigInt", async () => {
  // An indirect eval is not compiled, so it sees the engine as it is.
  await enter(`globalThis.x = 5n;
    const raw = (code) => (0, eval)(code);
    console.log(raw("typeof x"), raw("typeof Temporal + typeof WebAssembly").includes("object"));`);
  expect(await lines("#native")).toEqual(["bigint true"]);
  expect(await lines("#emulated")).toEqual(["object false"]);
  expect(await text("#native-engine")).toBe('typeof BigInt is "function", a bigint is a primitive');
  expect(await text("#emulated-engine")).toBe(
    'typeof BigInt is "undefined", a bigint is an object',
  );
  for (const call of ["eval(code)", "(0, eval)(code)", 'Function("return " + code)()']) {
    await enter(`const code = "6" + "n * 7" + "n"; console.log(String(${call}));`);
    expect(await lines("#native")).toEqual(["42"]);
    expect(await lines("#emulated")).toEqual([expect.stringContaining("6n is a SyntaxError")]);
  }
  await enter('console.log((await import("data:text/javascript,export default 1n")).default);');
  expect(await lines("#emulated")).toEqual(["Stopped: a native bigint got into this run."]);
});

testPage("the options reach the compiler", async () => {
  await enter("console.log(new BigInt64Array([5n])[0] ** 2n);");
  await page.fill("[name=targets]", "safari 14");
  await settle();
  expect(await editorText("compiled")).toMatch(/import .*BigInt64Array.*\[5n\]/s);
  expect(await text("#emulated-title")).toBe("Compiled, with BigInt");
  expect(await text("#emulated-engine")).toContain("no BigInt64Array");
  await expectBoth(["25n"]);
  await page.selectOption("[name=mode]", "literals");
  await settle();
  expect(await editorText("compiled")).toContain("BigInt(5)");
  await page.fill("[name=targets]", "netscape 4");
  await settle();
  expect(await text("#problems")).toMatch(/"targets" is not a valid query.*netscape/);
});

testPage("the copied link restores the source and the options", async () => {
  const code = 'console.log("ü 😀 #&%+", 7n);';
  await page.fill("[name=targets]", "ie 11");
  await page.selectOption("[name=globals]", "false");
  await page.check("[name=exactCoercion]");
  await enter(code);
  await page.click("#share");
  await page.waitForSelector("#notice:text('Link copied')");
  await visit(await page.evaluate("navigator.clipboard.readText()"));
  expect(await editorText("source")).toBe(code);
  expect(await page.inputValue("[name=targets]")).toBe("ie 11");
  expect(await page.inputValue("[name=globals]")).toBe("false");
  expect(await page.isChecked("[name=exactCoercion]")).toBe(true);
  await expectBoth(["ü 😀 #&%+ 7n"]);
});

testPage("a bad link is explained, and the page still works", async () => {
  for (const [link, notice] of [
    [linkTo("console.log(1n)").slice(0, -3), "The link is damaged"],
    [linkTo(5), "The link is damaged"],
    [linkTo("", { mode: "fast" }), 'sets mode to "fast"'],
  ]) {
    await visit(link);
    expect(await text("#notice")).toContain(notice);
    expect(await text("#verdict")).toBe("Same output");
  }
});

testPage("an endless loop and endless output are stopped", async () => {
  const session = await browser.newBrowserCDPSession();
  const sandboxed = async () =>
    (await session.send("Target.getTargets")).targetInfos.filter(({ url }) =>
      /^blob:|sandbox/.test(url),
    );
  await page.goto(linkTo('console.log("before"); for (;;);'));
  await page.waitForSelector("#native :text('before')");
  expect(await sandboxed()).not.toEqual([]);
  await settle();
  await expectBoth(["before", "Stopped: still running after 5 seconds."]);
  for (let tries = 0; tries < 50 && (await sandboxed()).length > 0; tries++)
    await page.waitForTimeout(200);
  expect(await sandboxed()).toEqual([]);

  await enter("for (;;) console.log(1n);");
  await expectBoth([...Array(1000).fill("1n"), "Stopped: the output is over 1000 lines."]);
  await enter("console.log(2n);");
  await expectBoth(["2n"]);
});

testPage("errors are shown with their place in the source", async () => {
  await enter("let a = 1n;\nlet b = 1.5n;");
  expect(await lines("#problems")).toEqual(["2:9syntax error: Invalid BigIntLiteral."]);
  expect(await page.locator("#source .cm-lintRange-error").count()).toBe(1);
  expect(await editorText("compiled")).toBe("");
  await expectBoth([]);
  await page.click("#problems .place");
  await page.keyboard.type("/*here*/");
  expect(await editorText("source")).toContain("let b = /*here*/1.5n");

  await enter('const a = 1n;\n\nPromise.reject(new RangeError("no " + a));');
  await expectBoth(["3:16Uncaught RangeError: no 1"]);
  await enter("const zero = 0n;\n\n\nconsole.log(1n / zero);");
  await expectBoth([expect.stringMatching(/^4:\d+Uncaught RangeError/)]);
  await enter('1n;\nimport "left-pad";');
  await expectBoth([expect.stringMatching(/^2:8Uncaught SyntaxError: Cannot import "left-pad"/)]);
});

testPage("markup stays text", async () => {
  const markup = "</div><img src=x><b id=injected>bold</b>";
  await visit(linkTo(`console.log("${markup}");\nthrow "${markup}";`));
  await expectBoth([markup, `Uncaught ${markup}`]);
  await visit(linkTo("", { targets: markup }));
  expect(await text("#problems")).toContain("<b id=injected>");
  expect(await page.locator("#injected, img[src=x]").count()).toBe(0);
});

testPage("a program has neither the page's origin nor a network", async () => {
  let requests = 0;
  const listener = createServer((_, response) => (requests++, response.end()));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  try {
    const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`;
    await enter(`console.log(origin, typeof document);
      await fetch("${url}", { mode: "no-cors" }).catch((error) => console.log(error.name));
      await import("${url}").catch((error) => console.log(error.name));`);
    await expectBoth(["null undefined", "TypeError", "TypeError"]);
    expect(requests).toBe(0);
  } finally {
    listener.close();
  }
});

testPage("it fits a narrow window, and Tab reaches everything in order", async () => {
  await page.setViewportSize({ width: 320, height: 600 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  const stops: string[] = [];
  while (stops.length < 20 && stops.at(-1) !== "emulated") {
    await page.keyboard.press("Tab");
    stops.push(
      await page.evaluate(
        "(({ id, name, ariaLabel }) => id || name || ariaLabel)(document.activeElement)",
      ),
    );
  }
  expect(stops.join()).toMatch(
    /^examples,share,run,mode,targets,.*,Source,Compiled output,native,emulated$/,
  );

  await enter("console.log(Math.random());");
  const before = await text("#native");
  await page.keyboard.press("Control+Enter");
  await settle();
  expect(await text("#native")).not.toBe(before);
  expect(await editorText("source")).toBe("console.log(Math.random());");
});
