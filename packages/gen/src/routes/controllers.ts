import ts from '../compiler.js';
import { compareText } from '../problems.js';
import type { NestDecorator } from '../project/nest-names.js';
import type { Scan } from '../project/scan.js';
import { docOf, findAll } from '../project/syntax.js';
import { type AppSetup, readAppSetup, readVersions, servedPaths } from './app-setup.js';
import { type Handler, handlersOf, mappingOf, warnOfWrappers } from './handlers.js';
import { joinPath } from './path-pattern.js';
import { pathParams, readRequest } from './request.js';
import { readResponse } from './response.js';
import type { Route } from './route.js';

interface Controller {
  name: string;
  paths: string[];
  versions?: string[];
}

const ALL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

export function findRoutes(scan: Scan, prefix: string | undefined): Route[] {
  const setup = readAppSetup(scan, prefix);
  const found = new Map<string, { route: Route; handler: Handler }>();

  for (const declaration of scan.sources.flatMap((file) => findAll(file, ts.isClassDeclaration))) {
    const controller = readController(scan, setup, declaration);
    if (!controller) continue;
    for (const handler of handlersOf(scan, declaration)) {
      for (const route of routesOf(scan, setup, controller, handler)) {
        const key = `${route.method} ${route.path}`;
        const earlier = found.get(key)?.handler;
        if (!earlier) found.set(key, { route, handler });
        else if (earlier.declaration !== handler.declaration && handler.mapping.name !== 'All') {
          scan.warnings.add(
            handler.mapping.node,
            `${key} is already served by ${earlier.label}, whose types are kept.`,
          );
        }
      }
    }
  }
  return [...found.values()]
    .map(({ route }) => route)
    .sort((a, b) => compareText(a.path, b.path) || compareText(a.method, b.method));
}

function readController(
  scan: Scan,
  setup: AppSetup,
  declaration: ts.ClassDeclaration,
): Controller | undefined {
  const { constants, warnings } = scan;
  if (isAbstract(declaration)) return undefined;
  const decorator = controllerDecorator(scan, declaration);
  if (decorator?.node.parent !== declaration)
    warnOfWrappers(scan, declaration, (name) => name === 'Controller');
  if (!decorator) return undefined;
  const name = declaration.name?.text ?? 'default';
  const [argument] = decorator.args;
  const pathNode = argument && constants.isObject(argument) ? constants.property(argument, 'path') : argument;
  const versionNode = constants.property(argument, 'version');
  const paths = pathNode ? constants.texts(pathNode) : [''];
  const versions = versionNode && readVersions(scan, versionNode);
  if (!paths || (versionNode && !versions)) {
    warnings.add(
      decorator.node,
      `The path or version of ${name} is not a constant, so its routes are left out.`,
    );
    return undefined;
  }
  const mount = setup.mounts.get(declaration) ?? '';
  return { name, paths: paths.map((path) => joinPath(mount, path)), versions };
}

/** A class's own `@Controller`, or that of the nearest class above it, as Nest reads metadata. */
function controllerDecorator(scan: Scan, declaration: ts.ClassDeclaration): NestDecorator | undefined {
  // A set, since code with errors may extend itself.
  const lineage = new Set([declaration]);
  for (const ancestor of lineage) {
    const own = scan.nest.decorators(ancestor).find(({ name }) => name === 'Controller');
    if (own) return own;
    const parent = ancestor.heritageClauses?.[0];
    const base = parent?.token === ts.SyntaxKind.ExtendsKeyword && parent.types[0]?.expression;
    const inherited = base && scan.constants.declarationOf(base);
    if (inherited && ts.isClassDeclaration(inherited)) lineage.add(inherited);
  }
  return undefined;
}

function isAbstract(declaration: ts.ClassDeclaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract) !== 0;
}

function routesOf(scan: Scan, setup: AppSetup, controller: Controller, handler: Handler): Route[] {
  const { method: declared, paths } = mappingOf(scan, handler.mapping);
  const versionNode = handler.decorators.find(({ name }) => name === 'Version')?.args[0];
  const versions = versionNode ? readVersions(scan, versionNode) : controller.versions;
  if (!declared || !paths || (versionNode && !versions)) {
    const message = `The path, method or version of ${handler.label} is not a constant, so the route is left out.`;
    scan.warnings.add(handler.mapping.node, message);
    return [];
  }

  const request = readRequest(scan, handler);
  const shared = {
    controller: controller.name,
    handler: handler.declaration.name.getText(),
    doc: docOf(handler.declaration),
  };
  return (declared === 'ALL' ? ALL_METHODS : [declared]).flatMap((method) => {
    const response = readResponse(scan, handler, declared, setup.fastify);
    const body = method === 'GET' || method === 'HEAD' ? undefined : request.body;
    return controller.paths
      .flatMap((base) => paths.map((path) => joinPath(base, path)))
      .flatMap((path) => servedPaths(setup, method, path, versions))
      .map((path) => ({
        ...shared,
        ...request,
        method,
        path,
        body,
        params: pathParams(path, request.params),
        response,
      }));
  });
}
