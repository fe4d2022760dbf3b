import { html } from "hono/html";
import { componentsOf, type JsonSchema } from "../openapi/components.ts";
import { ERRORS, INTRODUCTION, parametersOf } from "../openapi/document.ts";
import { ROUTES } from "../routes/all-routes.ts";
import { exampleAddress, type Route } from "../routes/route.ts";
import { field, fields, type Markup } from "./fields.ts";

type Schemas = Record<string, JsonSchema>;

function tryForm(route: Route): Markup {
  const body = route.example.body && JSON.stringify(route.example.body, null, 2);
  return html`<form data-method="${route.method}">
    <label>Address <input name="address" value="${exampleAddress(route)}" spellcheck="false" autocapitalize="off"></label>
    ${body ? html`<label>Body <textarea name="body" rows="${Math.min(14, body.split("\n").length)}" spellcheck="false">${body}</textarea></label>` : ""}
    <div class="actions">
      <button>Send</button>
      ${route.streams ? html`<label class="inline"><input type="checkbox" name="stream"> Stream</label>` : ""}
      <output></output>
    </div>
    <pre tabindex="0" hidden></pre>
  </form>`;
}

function operation(route: Route, schemas: Schemas): Markup {
  const { id, method, path, summary, description, body, reply } = route;
  const parameters = parametersOf(route).map(({ name, schema, required }) => field(name, schema, required));
  return html`<article id="${id}">
    <h3>${summary}</h3>
    <p class="route"><span class="method ${method}">${method}</span> <code>${path}</code></p>
    ${description ? html`<p>${description}</p>` : ""}
    <div class="columns">
      <div>
        ${parameters.length > 0 ? html`<h4>Parameters</h4><ul class="fields">${parameters}</ul>` : ""}
        ${body ? html`<h4>Body</h4>${fields(schemas[body.name] ?? {})}` : ""}
        <h4>Reply</h4>
        <p>${"name" in reply ? html`<a href="#schema-${reply.name}">${reply.name}</a>` : html`<code>${reply.mediaType}</code>`}</p>
      </div>
      <div><h4>Try it</h4>${tryForm(route)}</div>
    </div>
  </article>`;
}

function errorSection(): Markup {
  const rows = Object.entries(ERRORS).map(([status, meaning]) => html`<li><b>${status}</b> ${meaning}</li>`);
  return html`<section id="errors">
    <h2>Errors</h2>
    <p>Every error is <code>application/problem+json</code>: a <a href="#schema-Problem">Problem</a> whose
      <code>errors</code> name each field at fault and its cause.</p>
    <ul class="fields">${rows}</ul>
  </section>`;
}

function schemaSection(schemas: Schemas): Markup {
  const requests = new Set(ROUTES.map(({ body }) => body?.name));
  const entries = Object.entries(schemas)
    .filter(([name]) => !requests.has(name))
    .sort(([first], [second]) => first.localeCompare(second))
    .map(
      ([name, schema]) => html`<details class="schema" id="schema-${name}">
        <summary>${name}</summary>${schema.description ? html`<p>${schema.description}</p>` : ""}${fields(schema)}
      </details>`,
    );
  return html`<section id="schemas"><h2>Replies</h2>${entries}</section>`;
}

/** The reference, rendered here from the same routes and schemas as the OpenAPI document. It loads nothing from elsewhere. */
export async function docsPage(): Promise<string> {
  const schemas = componentsOf(ROUTES);
  const groups = [...new Set(ROUTES.map(({ tag }) => tag))].map((tag) => ({
    tag,
    routes: ROUTES.filter((route) => route.tag === tag),
  }));
  const links = groups.map(
    ({ tag, routes }) => html`<li><a href="#${tag}">${tag}</a>
      <ul>${routes.map(({ id, summary }) => html`<li><a href="#${id}">${summary}</a></li>`)}</ul></li>`,
  );
  const sections = groups.map(
    ({ tag, routes }) =>
      html`<section id="${tag}"><h2>${tag}</h2>${routes.map((route) => operation(route, schemas))}</section>`,
  );
  return String(
    await html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Raceway API</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/docs/style.css">
  <script type="module" src="/docs/try.js"></script>
</head>
<body>
  <header><h1>Raceway API</h1><p>${INTRODUCTION}</p><p><a href="/openapi.json">OpenAPI 3.1 document</a></p></header>
  <nav aria-label="Routes"><ul>${links}<li><a href="#errors">Errors</a></li><li><a href="#schemas">Replies</a></li></ul></nav>
  <main>${sections}${errorSection()}${schemaSection(schemas)}</main>
</body>
</html>`,
  );
}
