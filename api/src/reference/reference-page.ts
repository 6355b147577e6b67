import { html, Html, prose } from './html.js';
import { nameOf, type OpenApi, type Operation, type Payload, type Schema } from './open-api.js';
import { REFERENCE_STYLE } from './reference-style.js';
import { fieldTable, schemaView } from './schema-view.js';

type Route = Operation & { method: string; path: string };
type Schemas = Record<string, Schema>;

const CONVENTIONS = [
  'Send `Authorization: Bearer` with an API key, or with the access token that sign-in returns. Browsers use cookies.',
  'A list is `{ items, nextCursor }`. Pass `nextCursor` as `cursor` until it is null.',
  'An error is `application/problem+json` with `status`, a stable `code`, a readable `detail`, and `errors: [{ path, message }]` for invalid input.',
  'Something you may not see is 404. Something you see but may not change is 403. A 429 or 503 has `Retry-After`.',
];

/** One page with no script and nothing to fetch. */
export function referencePage({ info, paths, components: { schemas } }: OpenApi): string {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]): Route => ({ ...operation, method, path })),
  );
  const tags = [...new Set(routes.flatMap((route) => route.tags ?? []))].sort();
  const sections = tags.map(
    (tag) =>
      html`<h2 id="${tag}">${spaced(tag)}</h2>
        ${routes.filter((route) => route.tags?.includes(tag)).map((route) => routeView(route, schemas))}`,
  );
  const types = Object.entries(schemas).map(
    ([name, schema]) =>
      html`<h3 id="type-${name}">${name}</h3>
        <p>${prose(schema.description)}</p>
        ${schemaView(schema)}`,
  );

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/favicon.svg" />
        <title>Duckboard API</title>
        <style>
          ${new Html(REFERENCE_STYLE)}
        </style>
      </head>
      <body>
        <nav aria-label="Sections">
          ${[...tags, 'Types'].map((tag) => html`<a href="#${tag}">${spaced(tag)}</a>`)}
        </nav>
        <main>
          <h1>Duckboard API</h1>
          <p>Version ${info.version}. Also as <a href="/api/docs/openapi.json">OpenAPI 3.1</a>.</p>
          <ul>
            ${CONVENTIONS.map((line) => html`<li>${prose(line)}</li>`)}
          </ul>
          ${sections}
          <h2 id="Types">Types</h2>
          ${types}
        </main>
      </body>
    </html>`.source;
}

function routeView(route: Route, schemas: Schemas): Html {
  const { operationId, method, path, summary, description, parameters = [], requestBody, responses } = route;
  const query = parameters.filter((parameter) => parameter.in === 'query');
  return html`<details id="${operationId}">
    <summary>
      <b class="${method}">${method.toUpperCase()}</b> <code>${path}</code> <span>${prose(summary)}</span>
    </summary>
    <div>
      ${description && html`<p>${prose(description)}</p>`}
      ${
        query.length > 0 &&
        html`<h3>Query</h3>
          ${fieldTable(query)}`
      }
      ${requestBody && payloadView('Body', requestBody, schemas)}
      ${Object.entries(responses).map(([status, response]) => payloadView(`Response ${status}`, response, schemas))}
    </div>
  </details>`;
}

function payloadView(title: string, { content = {} }: Payload, schemas: Schemas): Html {
  const [type, { schema } = {}] = Object.entries(content)[0] ?? [];
  const resolved = schema?.$ref ? schemas[nameOf(schema.$ref)] : schema;
  return html`<h3>${title} <small>${type ?? 'no content'}</small></h3>
    ${resolved && schemaView(resolved)}`;
}

function spaced(tag: string): string {
  return tag.replace(/\B[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replace(/^Api\b/, 'API');
}
