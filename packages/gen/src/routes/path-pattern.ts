export interface PathParameter {
  name: string;
  wildcard: boolean;
  optional: boolean;
}

/** Literal text, a parameter, or an optional group. */
type Piece = string | { name: string; wildcard: boolean } | Piece[];

// The syntax of both of Nest's routers: `:id`, `:id?`, `:id(\d+)`, `{/:id}`, `*`, `*rest`, `(.*)`, `\:` and `::`.
const TOKEN =
  /\\(?<escaped>.)|::|\/:(?<optional>[\w$]+)\?|:(?<name>[A-Za-z_$][\w$]*)(?:\((?:[^()]|\([^()]*\))*\))?|\(\.\*\)|\*(?<rest>[\w$]*)|\w+|[^]/g;

export function joinPath(...parts: string[]): string {
  const trimmed = parts.map((part) => part.replace(/^\/+|\/+$/g, '')).filter(Boolean);
  return `/${trimmed.join('/')}`;
}

export function parametersOf(path: string): PathParameter[] {
  const collect = (pieces: Piece[], optional: boolean): PathParameter[] =>
    pieces.flatMap((piece) => {
      if (typeof piece === 'string') return [];
      return Array.isArray(piece) ? collect(piece, true) : [{ ...piece, optional }];
    });
  return collect(parse(path), false);
}

/** OpenAPI has no optional segments, so a path becomes one `/a/{b}` template for each way to write it. */
export function templatesOf(path: string): string[] {
  const expand = (pieces: Piece[]): string[] =>
    pieces.reduce<string[]>(
      (starts, piece) => {
        const ends = Array.isArray(piece)
          ? ['', ...expand(piece)]
          : [typeof piece === 'string' ? piece : `{${piece.name}}`];
        return starts.flatMap((start) => ends.map((end) => start + end));
      },
      [''],
    );
  return [...new Set(expand(parse(path)))];
}

function parse(path: string): Piece[] {
  const root: Piece[] = [];
  const outer: Piece[][] = [];
  let pieces = root;
  for (const { 0: token, groups = {} } of path.matchAll(TOKEN)) {
    if (token === '{') {
      outer.push(pieces);
      const group: Piece[] = [];
      pieces.push(group);
      pieces = group;
    } else if (token === '}') pieces = outer.pop() ?? root;
    else if (groups.optional) pieces.push(['/', { name: groups.optional, wildcard: false }]);
    else if (groups.name) pieces.push({ name: groups.name, wildcard: false });
    else if (token === '(.*)' || groups.rest !== undefined)
      pieces.push({ name: groups.rest || '*', wildcard: true });
    else pieces.push(token === '::' ? ':' : (groups.escaped ?? token));
  }
  return root;
}
