import ts from '../compiler.js';
import type { Scan } from '../project/scan.js';
import { findAll, lastName } from '../project/syntax.js';
import { joinPath, templatesOf } from './path-pattern.js';

/** What the app's start-up code does to every path. */
export interface AppSetup {
  prefix: string;
  unprefixed: { pattern: RegExp; method: string }[];
  /** Present when versions are part of the path. */
  versioning?: { prefix: string; defaults: string[] };
  /** Paths that `RouterModule` gives to controller classes. */
  mounts: Map<ts.Node, string>;
  fastify: boolean;
}

/** Stands for `VERSION_NEUTRAL`. */
export const NO_VERSION = '';

export function readAppSetup(scan: Scan, givenPrefix: string | undefined): AppSetup {
  const mentioning = (word: string): ts.SourceFile[] =>
    scan.sources.filter(({ text }) => text.includes(word));
  const callsOf = (name: string, marker = name): ts.CallExpression[] =>
    mentioning(marker)
      .flatMap((file) => findAll(file, ts.isCallExpression))
      .filter((call) => lastName(call) === name);

  const [prefixArgument, prefixOptions] = callsOf('setGlobalPrefix')[0]?.arguments ?? [];
  const prefix = givenPrefix ?? (prefixArgument && scan.constants.text(prefixArgument));
  if (prefixArgument && prefix === undefined) {
    scan.warnings.add(prefixArgument, 'The global prefix is not a constant. Give it with --prefix.');
  }

  const mounts = new Map<ts.Node, string>();
  for (const { expression, arguments: args } of callsOf('register', 'RouterModule')) {
    const isRouter =
      ts.isPropertyAccessExpression(expression) && scan.nest.of(expression.expression) === 'RouterModule';
    if (isRouter && args[0]) readMounts(scan, args[0], '', mounts);
  }

  const [versioningCall] = callsOf('enableVersioning');
  // With no start-up code in sight, a declared version is taken to be of Nest's default kind.
  const assumed =
    mentioning('NestFactory').length === 0 ? { prefix: 'v', defaults: [NO_VERSION] } : undefined;
  return {
    prefix: prefix ?? '',
    unprefixed: readExclusions(scan, scan.constants.property(prefixOptions, 'exclude')),
    versioning: versioningCall ? readVersioning(scan, versioningCall.arguments[0]) : assumed,
    mounts,
    fastify: mentioning('FastifyAdapter').length > 0,
  };
}

export function readVersions({ constants, nest }: Scan, expression: ts.Expression): string[] | undefined {
  const versions = constants
    .items(expression)
    .map((item) => (nest.of(item) === 'VERSION_NEUTRAL' ? NO_VERSION : constants.text(item)));
  return versions.every((version) => version !== undefined) ? versions : undefined;
}

/** Every path at which the app serves a route. */
export function servedPaths(setup: AppSetup, method: string, path: string, versions?: string[]): string[] {
  const { versioning } = setup;
  const excluded = setup.unprefixed.some(
    (rule) => (rule.method === 'ALL' || rule.method === method) && rule.pattern.test(path),
  );
  const segments = versioning
    ? (versions ?? versioning.defaults).map((version) => version && versioning.prefix + version)
    : [''];
  return segments.map((segment) => joinPath(excluded ? '' : setup.prefix, segment, path));
}

function readVersioning(scan: Scan, options: ts.Expression | undefined): AppSetup['versioning'] {
  const { constants, warnings } = scan;
  const type = constants.property(options, 'type');
  if (type && lastName(type) !== 'URI' && constants.text(type) !== '0') return undefined;

  const prefixNode = constants.property(options, 'prefix');
  const disabled = prefixNode && constants.follow(prefixNode).kind === ts.SyntaxKind.FalseKeyword;
  const prefix = disabled ? '' : prefixNode ? constants.text(prefixNode) : 'v';
  const defaultNode = constants.property(options, 'defaultVersion');
  const defaults = defaultNode ? readVersions(scan, defaultNode) : [NO_VERSION];
  if (options && (!constants.isObject(options) || prefix === undefined || !defaults)) {
    warnings.add(options, "The versioning options are not constants, so Nest's defaults are assumed.");
  }
  return { prefix: prefix ?? 'v', defaults: defaults ?? [NO_VERSION] };
}

function readExclusions(
  { constants, warnings }: Scan,
  list: ts.Expression | undefined,
): AppSetup['unprefixed'] {
  return (list ? constants.items(list) : []).flatMap((item) => {
    const path = constants.text(constants.property(item, 'path') ?? item);
    if (path === undefined) {
      warnings.add(item, 'This exclusion from the global prefix is not a constant, so it is ignored.');
      return [];
    }
    const method = constants.property(item, 'method');
    const sources = templatesOf(joinPath(path)).map((template) =>
      template
        .replace(/[.+?^()|[\]\\]/g, '\\$&')
        .replace(/\{([^}]+)\}/g, (_, name: string) =>
          name === '*' || path.includes(`*${name}`) ? '.*' : '[^/]+',
        ),
    );
    return [
      { pattern: new RegExp(`^(${sources.join('|')})$`), method: (method && lastName(method)) ?? 'ALL' },
    ];
  });
}

function readMounts(scan: Scan, routes: ts.Expression, base: string, mounts: AppSetup['mounts']): void {
  const { constants, nest, warnings } = scan;
  for (const route of constants.items(routes)) {
    const pathNode = constants.property(route, 'path');
    const path = pathNode ? constants.text(pathNode) : '';
    const moduleNode = constants.isObject(route) ? constants.property(route, 'module') : route;
    const module = moduleNode && constants.declarationOf(moduleNode);
    if (path === undefined || (moduleNode && !(module && ts.isClassDeclaration(module)))) {
      warnings.add(
        route,
        'This RouterModule entry is not a constant, so its path is left out of its routes.',
      );
      continue;
    }
    const decorators = module && ts.isClassDeclaration(module) ? nest.decorators(module) : [];
    const controllers = constants.property(
      decorators.find(({ name }) => name === 'Module')?.args[0],
      'controllers',
    );
    for (const name of controllers ? constants.items(controllers) : []) {
      const controller = constants.declarationOf(name);
      if (controller) mounts.set(controller, joinPath(base, path));
    }
    const children = constants.property(route, 'children');
    if (children) readMounts(scan, children, joinPath(base, path), mounts);
  }
}
