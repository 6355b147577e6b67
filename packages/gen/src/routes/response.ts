import ts from '../compiler.js';
import type { Scan } from '../project/scan.js';
import { typeOfProperty } from '../shapes/properties.js';
import { BYTES, type Shape, STRING, UNDEFINED, unionOf, UNKNOWN } from '../shapes/shape.js';
import { libraryName, symbolName } from '../shapes/type-names.js';
import type { Handler } from './handlers.js';
import type { RouteResponse } from './route.js';

const OBSERVABLE = /^(Observable|(Behavior|Replay|Async)?Subject)$/;
// Express would turn these into JSON; Fastify sends their bytes.
const FASTIFY_BYTES = /^(Buffer|Uint8Array|Readable|ReadStream|PassThrough|ReadableStream)$/;

export function readResponse(scan: Scan, handler: Handler, method: string, fastify: boolean): RouteResponse {
  const { checker, constants, shapes, warnings } = scan;
  const { declaration, decorators } = handler;
  const argumentsOf = (name: string): readonly ts.Expression[] | undefined =>
    decorators.find((decorator) => decorator.name === name)?.args;

  const redirect = argumentsOf('Redirect');
  const code = argumentsOf('HttpCode')?.[0] ?? redirect?.[1];
  const status = Number(code && constants.text(code)) || (redirect ? 302 : method === 'POST' ? 201 : 200);
  const header = decorators.find(
    ({ name, args }) =>
      name === 'Header' && args[0] && constants.text(args[0])?.toLowerCase() === 'content-type',
  )?.args[1];
  const contentType = header && constants.text(header);
  const json = (shape: Shape): RouteResponse => ({ status, encoding: 'json', shape, contentType });

  if (status === 204 || method === 'HEAD') return json(UNDEFINED);
  if (handler.tags.has('download') || (method === 'GET' && handler.tags.has('binary'))) return json(BYTES);
  if (redirect) return json(UNKNOWN);
  if (argumentsOf('Render')) return { ...json(STRING), contentType: 'text/html' };
  if (repliesByHand(scan, handler)) {
    warnings.add(
      declaration.name,
      `${handler.label} replies through @Res(), so its response is typed as unknown.`,
    );
    return json(UNKNOWN);
  }

  const place = {
    direction: 'response',
    node: declaration.name,
    label: `The response of ${handler.label}`,
  } as const;
  const read = (type: ts.Type): Shape => shapes.read(type, place, { written: declaration.type });
  const results = settle(checker, handler.signature.getReturnType());
  if (handler.mapping.name === 'Sse') {
    const data = results.map((event) => read(typeOfProperty(checker, event, 'data') ?? event));
    return { status: 200, encoding: 'events', shape: unionOf(data) };
  }
  const isBytes = (type: ts.Type): boolean =>
    symbolName(type) === 'StreamableFile' || (fastify && FASTIFY_BYTES.test(libraryName(type) ?? ''));
  const split = results.flatMap((type) => (type.isUnion() && type.types.some(isBytes) ? type.types : [type]));
  return json(unionOf(split.map((type) => (isBytes(type) ? BYTES : read(type)))));
}

/** What Nest is left with once it has waited for promises and observables. */
function settle(checker: ts.TypeChecker, returned: ts.Type): ts.Type[] {
  const type = checker.getAwaitedType(returned) ?? returned;
  const isObservable = (part: ts.Type): boolean => OBSERVABLE.test(libraryName(part) ?? '');
  if (type.isUnion() && type.types.some(isObservable))
    return type.types.flatMap((part) => settle(checker, part));
  if (!isObservable(type)) return [type];
  const [value] =
    type.flags & ts.TypeFlags.Object
      ? checker.getTypeArguments(type as ts.TypeReference)
      : (type.aliasTypeArguments ?? []);
  return value ? settle(checker, value) : [type];
}

function repliesByHand({ constants, nest }: Scan, { declaration }: Handler): boolean {
  return declaration.parameters
    .flatMap((parameter) => nest.decorators(parameter))
    .filter(({ name }) => name === 'Res' || name === 'Response')
    .some(({ args }) => constants.property(args[0], 'passthrough')?.kind !== ts.SyntaxKind.TrueKeyword);
}
