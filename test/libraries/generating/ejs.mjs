import ejs from "ejs";
import { attempt, record } from "../samples.mjs";

const render = (text, options) => attempt(() => ejs.render(text, record(), options));

export default async function run() {
  return [
    render("<%= id %> <%- zero %> <%= id + 1n %>"),
    render("<% for (const item of list) { if (item) { %><%= -item %>,<% } } %>"),
    render("<%= locals.id > 2 ** 70 %> <%= typeof locals.zero %>", { strict: true }),
    await render("<%= (await id) % 1000n %>", { async: true }),
    render("<%= id * 2 %>"),
  ];
}
