import { BYTES, type Direction, type Shape, STRING, UNKNOWN } from './shape.js';

export const NOT_JSON =
  /^((Readonly|Weak)?(Map|Set)|RegExp|Promise|ArrayBuffer|(Big)?(Uint|Int|Float)\d+(Clamped)?Array)$/;

/** The shape of a built-in type that does not travel as its declared properties. */
export function builtInShape(name: string, direction: Direction): Shape | undefined {
  switch (name) {
    case 'Date':
      return { kind: 'string', format: 'date-time' };
    case 'String':
      return STRING;
    case 'Number':
      return { kind: 'number' };
    case 'Boolean':
      return { kind: 'boolean' };
    case 'Object':
      return { kind: 'object', fields: [], rest: UNKNOWN };
    case 'Blob':
    case 'File':
      return direction === 'request' ? BYTES : undefined;
    default:
      return undefined;
  }
}
