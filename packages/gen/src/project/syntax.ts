import ts from '../compiler.js';

export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export interface Doc {
  text: string;
  deprecated: boolean;
}

export function docOf(node: ts.Node | undefined): Doc | undefined {
  const comment = node && ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  if (!comment) return undefined;
  const text =
    ts
      .getTextOfJSDocComment(comment.comment)
      ?.replace(/[ \t]*(\r\n?|\n)/g, '\n')
      .trim() ?? '';
  const deprecated = comment.tags?.some(({ tagName }) => tagName.text === 'deprecated') ?? false;
  return text || deprecated ? { text, deprecated } : undefined;
}

/** The words on the line of each `@duckgen` tag. */
export function duckgenTags(node: ts.Node): { words: string[]; node: ts.Node }[] {
  return ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === 'duckgen')
    .map((tag) => {
      const [line = ''] = (ts.getTextOfJSDocComment(tag.comment) ?? '').split(/[\r\n]/);
      return { words: line.trim().split(/\s+/), node: tag };
    });
}

/** The last name in `a.b.c`, `c()` or `new c()`. */
export function lastName(node: ts.Expression): string | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return lastName(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

export function hasDecorator(node: ts.Node, ...names: string[]): boolean {
  const decorators = ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined;
  return decorators?.some(({ expression }) => names.includes(lastName(expression) ?? '')) ?? false;
}
