import ts from '../compiler.js';
import type { NestDecorator } from '../project/nest-names.js';
import type { Scan } from '../project/scan.js';
import { duckgenTags, findAll, lastName } from '../project/syntax.js';

export interface Handler {
  /** `UsersController.list`, for warnings. */
  label: string;
  declaration: ts.MethodDeclaration;
  /** With the type arguments that the controller gave its base class filled in. */
  signature: ts.Signature;
  decorators: NestDecorator[];
  mapping: NestDecorator;
  tags: Map<string, string[]>;
}

const PLAIN_METHODS =
  'Get Post Put Patch Delete Options Head All Search Propfind Proppatch Mkcol Copy Move Lock Unlock';
const METHOD_OF_DECORATOR = new Map([
  ...PLAIN_METHODS.split(' ').map((name) => [name, name.toUpperCase()] as const),
  ['QueryMethod', 'QUERY'],
  ['Sse', 'GET'],
  ['RequestMapping', 'GET'],
]);
const TAGS = ['upload', 'binary', 'download'];

export function handlersOf(scan: Scan, controller: ts.ClassDeclaration): Handler[] {
  const { checker, nest, warnings } = scan;
  const base = controller.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
  if (base && !hasReadableSource(checker.getTypeAtLocation(base))) {
    warnings.add(base, `The source of ${base.getText()} is not in the project, so its routes are left out.`);
  }

  for (const member of controller.members) {
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    if (!ts.canHaveDecorators(member) || (ts.isMethodDeclaration(member) && !isStatic)) continue;
    const mapping = nest.decorators(member).find(({ name }) => METHOD_OF_DECORATOR.has(name));
    if (mapping) warnings.add(mapping.node, 'Nest serves only instance methods, so this route is left out.');
  }

  return checker.getPropertiesOfType(checker.getTypeAtLocation(controller)).flatMap((member) => {
    const declaration = member.declarations?.filter(ts.isMethodDeclaration).find(({ body }) => body);
    if (!declaration) return [];
    const decorators = nest.decorators(declaration);
    // Decorators apply from the bottom up, so of two mappings the first one stays.
    const mapping = decorators.find(({ name }) => METHOD_OF_DECORATOR.has(name));
    const signature = checker.getTypeOfSymbol(member).getCallSignatures().at(-1);
    if (!mapping || !signature) {
      warnOfWrappers(scan, declaration, (name) => METHOD_OF_DECORATOR.has(name));
      return [];
    }
    const label = `${controller.name?.text ?? 'default'}.${member.name}`;
    return [{ label, declaration, signature, decorators, mapping, tags: readTags(scan, declaration) }];
  });
}

/** The method and paths that a handler's decorator gives, when they are constants. */
export function mappingOf(
  { constants }: Scan,
  { name, args }: NestDecorator,
): { method?: string; paths?: string[] } {
  const general = name === 'RequestMapping';
  const path = general ? constants.property(args[0], 'path') : args[0];
  const method = constants.property(general ? args[0] : args[1], 'method');
  if (general && args[0] && !constants.isObject(args[0])) return {};
  const named = method && (ts.isPropertyAccessExpression(method) ? method.name.text : '');
  return {
    method: named ?? METHOD_OF_DECORATOR.get(name),
    paths: path && lastName(path) !== 'undefined' ? constants.texts(path) : [''],
  };
}

/** A custom decorator that calls one of Nest's makes a route that only running it could reveal. */
export function warnOfWrappers(
  scan: Scan,
  owner: ts.HasDecorators,
  makesRoute: (name: string) => boolean,
): void {
  const visited = new Set<ts.Node>();
  const wraps = (node: ts.Node | undefined): boolean => {
    if (!node || visited.has(node) || node.getSourceFile().isDeclarationFile) return false;
    visited.add(node);
    return findAll(node, ts.isCallExpression).some(({ expression }) => {
      const name = scan.nest.of(expression);
      return name
        ? makesRoute(name)
        : ts.isIdentifier(expression) && wraps(scan.constants.declarationOf(expression));
    });
  };
  for (const decorator of ts.getDecorators(owner) ?? []) {
    const { expression } = decorator;
    const name = lastName(expression) ?? '';
    const callee = ts.isCallExpression(expression) ? expression.expression : expression;
    const source = scan.constants.declarationOf(callee);
    if (wraps(decorator) || wraps(source) || (!source && makesRoute(name))) {
      scan.warnings.add(
        decorator,
        `@${name} declares routes in a way that cannot be read, so they are left out.`,
      );
    }
  }
}

function hasReadableSource(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every(hasReadableSource);
  return type.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile === false;
}

function readTags({ warnings }: Scan, declaration: ts.MethodDeclaration): Handler['tags'] {
  const tags: Handler['tags'] = new Map();
  for (const { words, node } of duckgenTags(declaration)) {
    const [name = '', ...values] = words;
    if (TAGS.includes(name)) tags.set(name, values);
    else warnings.add(node, `"@duckgen ${name}" means nothing on a handler. Use ${TAGS.join(', ')}.`);
  }
  return tags;
}
