import template from "lodash/template.js";
import { attempt, record } from "../samples.mjs";

const render = (text) => attempt(() => template(text)(record()));

export default function run() {
  return [
    render("<%= id %> <%- zero %> ${inner.debt}"),
    render("<%= id * id + 1n %> <%= typeof id %> <%= zero ? 'some' : 'none' %>"),
    render(
      "<% list.forEach(function (item) { if (item === id) { %>same <% } else print(item, ' ') }) %>",
    ),
    render("<%= BigInt(inner.count) ** 80n %> <%= Number(id) %>"),
    render("<%= id + 1 %>"),
    render("<% if ( %>"),
  ];
}
