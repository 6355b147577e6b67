import ts from '../compiler.js';
import type { NestDecorator } from '../project/nest-names.js';
import type { Scan } from '../project/scan.js';
import { docOf, findAll, lastName } from '../project/syntax.js';
import { typeOfProperty } from '../shapes/properties.js';
import {
  BYTES,
  childrenOf,
  type Field,
  mayBeUndefined,
  membersOf,
  type Shape,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
  unnamed,
  withoutUndefined,
} from '../shapes/shape.js';
import type { Handler } from './handlers.js';
import { parametersOf } from './path-pattern.js';
import type { RequestBody, Route } from './route.js';
import { uploadFields } from './uploads.js';

export type RequestParts = Pick<Route, 'body' | 'query' | 'params' | 'headers'>;

/** What a handler takes from one part of the request: all of it, single keys, or both. */
interface Taken {
  whole?: Shape;
  keyed: Field[];
}

export function readRequest(scan: Scan, handler: Handler): RequestParts {
  const taken = new Map<string, Taken>(
    ['Body', 'Query', 'Param', 'Headers'].map((name) => [name, { keyed: [] }]),
  );
  const used: NestDecorator[] = [];
  handler.declaration.parameters.forEach((parameter, index) => {
    for (const decorator of scan.nest.decorators(parameter)) {
      used.push(decorator);
      const part = taken.get(decorator.name);
      if (part) take(scan, handler, index, decorator, part);
    }
  });
  const combine = (name: string): Shape | undefined => {
    const { whole, keyed = [] } = taken.get(name) ?? {};
    return withFields(whole, keyed);
  };
  // These parts are always a set of keys, even when nothing more is known of them.
  const keysOf = (name: string): Shape | undefined => {
    const shape = combine(name);
    return shape?.kind === 'unknown' ? { kind: 'object', fields: [], rest: UNKNOWN } : shape;
  };
  return {
    body: readBody(scan, handler, used, combine('Body')),
    query: keysOf('Query'),
    params: keysOf('Param'),
    headers: keysOf('Headers'),
  };
}

/** The path decides which parameters there are. The handler can only say more of their types. */
export function pathParams(path: string, declared: Shape | undefined): Shape | undefined {
  const known = declared && unnamed(declared);
  const fields = parametersOf(path).map(({ name, wildcard, optional }): Field => {
    const field = known?.kind === 'object' ? known.fields.find((other) => other.name === name) : undefined;
    const shape = field && field.shape.kind !== 'unknown' ? field.shape : STRING;
    const segments = unionOf([STRING, { kind: 'array', item: STRING }]);
    return { name, optional, doc: field?.doc, shape: wildcard ? segments : shape };
  });
  return fields.length > 0 ? { kind: 'object', fields } : undefined;
}

function take(scan: Scan, handler: Handler, index: number, decorator: NestDecorator, part: Taken): void {
  const { checker, constants, warnings } = scan;
  const parameter = handler.declaration.parameters[index];
  if (!parameter) return;
  const [first] = decorator.args;
  const key = first && constants.text(first);
  if (first && key === undefined && checker.getTypeAtLocation(first).flags & ts.TypeFlags.StringLike) {
    warnings.add(first, `This key of @${decorator.name} is not a constant, so it is left out.`);
    return;
  }

  const shape = readParameter(scan, handler, parameter, decorator, key === undefined);
  const hasDefault =
    parameter.initializer !== undefined ||
    findAll(decorator.node, ts.isNewExpression).some((pipe) => lastName(pipe) === 'DefaultValuePipe');
  const optional = hasDefault || mayBeUndefined(shape);
  if (key === undefined) {
    part.whole = optional ? unionOf([shape, UNDEFINED]) : shape;
  } else {
    const name = decorator.name === 'Headers' ? key.toLowerCase() : key;
    part.keyed.push({ name, shape: withoutUndefined(shape), optional, doc: docOf(parameter) });
  }
}

function readParameter(
  { checker, constants, shapes }: Scan,
  handler: Handler,
  parameter: ts.ParameterDeclaration,
  { args }: NestDecorator,
  whole: boolean,
): Shape {
  const label = `The parameter "${parameter.name.getText()}" of ${handler.label}`;
  const place = { direction: 'request', node: parameter, label } as const;

  const schema = constants.property(args[whole ? 0 : 1], 'schema');
  const standard = schema && typeOfProperty(checker, checker.getTypeAtLocation(schema), '~standard');
  const declaredTypes = typeOfProperty(checker, standard, 'types');
  const types = declaredTypes && checker.getNonNullableType(declaredTypes);
  const input = typeOfProperty(checker, types, 'input');
  if (schema && input) {
    const declaration = whole && !ts.isCallExpression(schema) ? constants.declarationOf(schema) : undefined;
    const name = declaration && { name: lastName(schema) ?? 'Schema', declaration };
    return shapes.read(input, { ...place, output: typeOfProperty(checker, types, 'output') }, { name });
  }

  const symbol = handler.signature.parameters[handler.declaration.parameters.indexOf(parameter)];
  const type = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(parameter);
  return shapes.read(type, place, { written: parameter.type });
}

function readBody(
  scan: Scan,
  handler: Handler,
  used: NestDecorator[],
  shape?: Shape,
): RequestBody | undefined {
  const files = uploadFields(scan, handler, used);
  if (files)
    return {
      encoding: 'form',
      shape: withFields(shape, files) ?? { kind: 'object', fields: [], rest: UNKNOWN },
    };
  if (handler.tags.has('binary') || (!shape && used.some(({ name }) => name === 'RawBody'))) {
    return { encoding: 'bytes', shape: BYTES };
  }
  if (!shape) return undefined;
  if (shape.kind === 'bytes') return { encoding: 'bytes', shape };
  return { encoding: holdsBytes(unnamed(shape)) ? 'form' : 'json', shape };
}

function holdsBytes(shape: Shape): boolean {
  return shape.kind === 'bytes' || childrenOf(shape).some(holdsBytes);
}

function withFields(whole: Shape | undefined, added: Field[]): Shape | undefined {
  if (added.length === 0) return whole;
  const fields = [...new Map(added.map((field) => [field.name, field])).values()];
  if (!whole) return { kind: 'object', fields };
  return unionOf(
    membersOf(unnamed(withoutUndefined(whole))).map((member): Shape => {
      const base = unnamed(member);
      if (base.kind !== 'object') return { kind: 'object', fields, rest: UNKNOWN };
      const kept = base.fields.filter(({ name }) => !fields.some((field) => field.name === name));
      return { ...base, fields: [...kept, ...fields] };
    }),
  );
}
