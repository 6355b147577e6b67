/** A path parameter is missing, or its value would lead to a different route. */
export class PathParameterError extends Error {
  override readonly name = 'PathParameterError';

  constructor(
    readonly path: string,
    readonly parameter: string,
    problem: string,
  ) {
    super(`The parameter "${parameter}" of ${path} ${problem}.`);
  }
}

const TOKEN =
  /\\(?<escaped>.)|::|(?<optional>\/:[\w$]+)\?|:(?<name>[A-Za-z_$][\w$]*)(?:\((?:[^()]|\([^()]*\))*\))?|\(\.\*\)|\*(?<rest>[\w$]*)|[^]/g;

/** The path being filled, or an optional `{...}` group inside it. */
interface Group {
  text: string;
  filled: boolean;
  missing?: string;
}

/** Puts encoded values in place of `:name` and `*name`, and drops optional groups that have none. */
export function fillPath(path: string, params: object = {}): string {
  const values = new Map<string, unknown>(Object.entries(params));
  const outer: Group[] = [];
  let group: Group = { text: '', filled: false };

  for (const { 0: token, groups = {} } of path.matchAll(TOKEN)) {
    const wildcard = token === '(.*)' || groups.rest !== undefined;
    const name = wildcard ? groups.rest || '*' : (groups.name ?? groups.optional?.slice(2));
    if (token === '{') {
      outer.push(group);
      group = { text: '', filled: false };
    } else if (token === '}') {
      const inner = group;
      group = outer.pop() ?? group;
      if (inner === group || !inner.filled) continue;
      group.text += inner.text;
      group.filled = true;
      group.missing ??= inner.missing;
    } else if (name === undefined) {
      group.text += token === '::' ? ':' : (groups.escaped ?? token);
    } else {
      const value = values.get(name);
      const text = value == null ? '' : encode(path, name, value, wildcard);
      if (text) {
        group.text += groups.optional ? `/${text}` : text;
        group.filled = true;
      } else if (!groups.optional) {
        group.missing ??= name;
      }
    }
  }
  if (group.missing) throw new PathParameterError(path, group.missing, 'is missing');
  return group.text;
}

function encode(path: string, name: string, value: unknown, wildcard: boolean): string {
  const segments: unknown[] = !wildcard ? [value] : Array.isArray(value) ? value : String(value).split('/');
  return segments
    .map((segment) => {
      if (typeof segment === 'object' && !(segment instanceof Date)) {
        throw new PathParameterError(path, name, 'must be text, a number or a date');
      }
      // URL parsers resolve dot segments even when they are percent-encoded.
      if (segment === '.' || segment === '..') {
        throw new PathParameterError(path, name, `cannot be "${segment}"`);
      }
      return encodeURIComponent(segment instanceof Date ? segment.toISOString() : String(segment));
    })
    .filter(Boolean)
    .join('/');
}
