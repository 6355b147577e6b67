import { existsSync, type FSWatcher, readdirSync, watch } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { isLibrary, type LoadedProject, type ProjectLoader } from './project/loader.js';

// Long enough to gather the several events of one save.
const SETTLE_MS = 15;
const SOURCE_FILE = /\.([cm]?[jt]sx?|json)$/;

export interface WatchHandlers {
  onLoad(project: LoadedProject): void;
  onError(error: unknown): void;
}

/** Loads the project now and after each edit, until the process ends. Only the first load may throw. */
export function watchProject(loader: ProjectLoader, outFolder: string, handlers: WatchHandlers): void {
  const watchers = new Map<string, FSWatcher>();
  const outputs = ['', 'index.d.ts', 'openapi.json'].map((name) => resolve(outFolder, name));
  const changed = new Set<string>();
  let files = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function unwatch(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  function notice(path: string, event: string): void {
    const mayBeFolder = event === 'rename' && (!extname(path) || watchers.has(path));
    if (outputs.includes(path) || !(SOURCE_FILE.test(path) || mayBeFolder)) return;
    // A folder that was replaced needs new watchers: the old ones follow the old folder.
    if (watchers.has(path)) [...watchers.keys()].filter((folder) => folder.startsWith(path)).forEach(unwatch);
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(reload, SETTLE_MS);
  }

  function watchFolder(folder: string): void {
    if (watchers.has(folder) || !existsSync(folder)) return;
    const watcher = watch(folder, (event, name) => notice(join(folder, name ?? ''), event));
    watchers.set(
      folder,
      watcher.on('error', () => unwatch(folder)),
    );
  }

  function watchTree(folder: string): void {
    if (!existsSync(folder)) return;
    watchFolder(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) watchTree(join(folder, entry.name));
    }
  }

  function load(filesCameOrWent: boolean): void {
    if (filesCameOrWent) loader.forgetResolutions();
    let project = loader.load();
    const watchedBefore = watchers.size;
    watchFolder(project.root);
    if (filesCameOrWent) project.includedFolders.forEach((folder) => watchTree(resolve(folder)));
    const names = project.program.getSourceFiles().map(({ fileName }) => fileName);
    files = new Set(names.filter((name) => !isLibrary(name)).map((name) => resolve(name)));
    for (const file of files) watchFolder(dirname(file));
    // What was saved in a folder before its watcher started has raised no event.
    if (watchers.size > watchedBefore) project = loader.load();
    handlers.onLoad(project);
  }

  function reload(): void {
    const filesCameOrWent = [...changed].some((path) => !files.has(path) || !existsSync(path));
    changed.clear();
    try {
      load(filesCameOrWent);
    } catch (error) {
      handlers.onError(error);
    }
  }

  try {
    load(true);
  } catch (error) {
    [...watchers.keys()].forEach(unwatch);
    throw error;
  }
}
