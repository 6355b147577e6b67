import { STATUS_CODES } from 'node:http';
import { templatesOf } from '../routes/path-pattern.js';
import type { RequestBody, Route, RouteResponse } from '../routes/route.js';
import {
  type Field,
  mayBeUndefined,
  membersOf,
  type Shape,
  unionOf,
  unnamed,
  withoutUndefined,
} from '../shapes/shape.js';
import { type Catalog, groupBy } from './catalog.js';
import { componentName, describe, type Json, toSchema } from './json-schema.js';
import type { NameOf } from './type-text.js';

export interface ApiInfo {
  title: string;
  version: string;
}

const STANDARD_METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH'];
const BODY_TYPES = {
  json: 'application/json',
  form: 'multipart/form-data',
  bytes: 'application/octet-stream',
};

export function printOpenApi(routes: Route[], { entries, nameOf }: Catalog, info: ApiInfo): string {
  const paths: Record<string, Json> = {};
  const uses = new Map<string, number>();
  for (const route of routes) {
    const tag = route.controller.replace(/(?<=.)Controller$/, '');
    for (const template of templatesOf(route.path)) {
      const id = `${tag}_${route.handler}`;
      const use = (uses.get(id) ?? 0) + 1;
      uses.set(id, use);
      // Version 3.1 has no place for methods such as SEARCH, other than an extension.
      const key = `${STANDARD_METHODS.includes(route.method) ? '' : 'x-'}${route.method.toLowerCase()}`;
      (paths[template] ??= {})[key] ??= {
        operationId: use > 1 ? `${id}_${use}` : id,
        tags: [tag],
        ...operationOf(route, template, nameOf),
      };
    }
  }
  const schemas = entries.map(
    ([name, { shape, doc }]) =>
      [componentName(name), { ...toSchema(shape, nameOf), ...describe(doc) }] as const,
  );
  const document = { openapi: '3.1.0', info, paths, components: { schemas: Object.fromEntries(schemas) } };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function operationOf(route: Route, template: string, nameOf: NameOf): Json {
  const parameter = (place: string, { name, shape, optional, doc }: Field): Json => ({
    name,
    in: place,
    required: place === 'path' || !optional,
    ...describe(doc),
    schema: toSchema(shape, nameOf),
  });
  const parameters = [
    ...fieldsOf(route.params)
      .filter(({ name }) => template.includes(`{${name}}`))
      .map((field) => parameter('path', field)),
    ...fieldsOf(route.query).map((field) => parameter('query', field)),
    ...fieldsOf(route.headers).map((field) => parameter('header', field)),
  ];
  const [summary, ...details] = route.doc?.text.split('\n\n') ?? [];
  return {
    summary: summary?.replaceAll('\n', ' ') || undefined,
    description: details.join('\n\n') || undefined,
    deprecated: route.doc?.deprecated || undefined,
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: route.body && bodyOf(route.body, nameOf),
    responses: { [route.response.status]: responseOf(route.response, nameOf) },
  };
}

/** Parameters are listed one by one, so of a union only those in every member are required. */
function fieldsOf(shape: Shape | undefined): Field[] {
  if (!shape) return [];
  const variants = membersOf(unnamed(withoutUndefined(shape))).map(unnamed);
  const fields = variants.flatMap((variant) => (variant.kind === 'object' ? variant.fields : []));
  return [...groupBy(fields, ({ name }) => name).values()].map((namesakes) => ({
    ...namesakes[0],
    shape: unionOf(namesakes.map((field) => field.shape)),
    optional: namesakes.length < variants.length || namesakes.some(({ optional }) => optional),
  }));
}

function bodyOf({ encoding, shape }: RequestBody, nameOf: NameOf): Json {
  return {
    required: !mayBeUndefined(shape),
    content: { [BODY_TYPES[encoding]]: { schema: toSchema(shape, nameOf) } },
  };
}

function responseOf({ status, encoding, shape, contentType }: RouteResponse, nameOf: NameOf): Json {
  const description = STATUS_CODES[status] ?? 'Response';
  if (encoding === 'events') {
    const media = { schema: { type: 'string' }, 'x-event-data': toSchema(shape, nameOf) };
    return { description, content: { 'text/event-stream': media } };
  }
  const sent = membersOf(withoutUndefined(shape)).filter(({ kind }) => kind !== 'never');
  if (sent.length === 0) return { description };
  const mediaTypeOf = ({ kind }: Shape): string =>
    contentType ?? (kind === 'bytes' ? BODY_TYPES.bytes : kind === 'string' ? 'text/plain' : BODY_TYPES.json);
  const content = [...groupBy(sent, mediaTypeOf)].map(
    ([type, members]) => [type, { schema: toSchema(unionOf(members), nameOf) }] as const,
  );
  return { description, content: Object.fromEntries(content) };
}
