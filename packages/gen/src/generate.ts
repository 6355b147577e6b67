import ts from './compiler.js';
import { findMessageGroups } from './messages.js';
import { buildCatalog } from './output/catalog.js';
import { printDeclarations } from './output/declarations.js';
import { type ApiInfo, printOpenApi } from './output/openapi.js';
import type { Warning } from './problems.js';
import { type LoadedProject, ProjectLoader } from './project/loader.js';
import { startScan } from './project/scan.js';
import { findRoutes } from './routes/controllers.js';
import { reuseNamedChoices } from './shapes/named-choices.js';

export interface GenerateOptions {
  /** The Nest app's tsconfig file, or its folder. */
  project: string;
  /** The global prefix. Without it, a constant given to `setGlobalPrefix` is used. */
  prefix?: string;
}

export interface Generated {
  routes: { method: string; path: string }[];
  warnings: Warning[];
  files: { 'index.d.ts': string; 'openapi.json': string };
}

/** Reads a project and returns the text of both files. It runs none of the project's code and writes nothing. */
export function generate({ project, prefix }: GenerateOptions): Generated {
  return generateFrom(new ProjectLoader(project).load(), prefix);
}

export function generateFrom(project: LoadedProject, prefix: string | undefined): Generated {
  const scan = startScan(project);
  const routes = findRoutes(scan, prefix);
  const groups = findMessageGroups(scan);
  const used = routes.flatMap(({ response, body, query, params, headers }) => [
    response.shape,
    body?.shape,
    query,
    params,
    headers,
  ]);
  const roots = [...used.filter((shape) => shape !== undefined), ...groups.map(({ shape }) => shape)];
  reuseNamedChoices(roots);
  const catalog = buildCatalog(roots);
  return {
    routes: routes.map(({ method, path }) => ({ method, path })),
    warnings: scan.warnings.list(),
    files: {
      'index.d.ts': printDeclarations(routes, groups, catalog),
      'openapi.json': printOpenApi(routes, catalog, readInfo(project.root)),
    },
  };
}

function readInfo(root: string): ApiInfo {
  const path = ts.findConfigFile(root, ts.sys.fileExists, 'package.json');
  const { name, version } = ((path && ts.readConfigFile(path, ts.sys.readFile).config) ?? {}) as Record<
    string,
    unknown
  >;
  return {
    title: typeof name === 'string' ? name : 'API',
    version: typeof version === 'string' ? version : '0.0.0',
  };
}
