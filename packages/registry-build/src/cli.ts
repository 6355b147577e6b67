import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type BuildOptions, type BuildReport } from './build.js';
import { messageOf, type RegistryBuildError } from './errors.js';

const EXIT = { ok: 0, failed: 1, misused: 2 };

const USAGE = `Usage: registry-build build [options]

  --config FILE       the config (default: the nearest registry-build.config.*)
  --cwd DIR           run as if started in DIR
  --changed-only      use the cache even when performance.incremental is off
  --changed PATH...   read these files or folders again, whatever their timestamps say
  --json              print the report, or the error, as JSON
  --silent            print only errors
  --verbose           list each file written or removed, and show an error's cause`;

interface Command extends Omit<BuildOptions, 'log'> {
  json?: boolean;
  silent?: boolean;
  verbose?: boolean;
}

export async function runCli(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE);
    return EXIT.ok;
  }
  let command: Command;
  try {
    command = readCommand(args);
  } catch (error) {
    console.error(`registry-build: ${messageOf(error)}\n\n${USAGE}`);
    return EXIT.misused;
  }

  const { json, silent, verbose, ...options } = command;
  const log = json || silent ? undefined : console.log;
  try {
    const report = await build({ ...options, log });
    if (json) console.log(JSON.stringify(report));
    log?.(summarize(report, verbose));
    return EXIT.ok;
  } catch (error) {
    const { file, field } = error as Partial<RegistryBuildError>;
    if (json) console.log(JSON.stringify({ error: { message: messageOf(error), file, field } }));
    console.error('registry-build:', verbose ? error : messageOf(error));
    return EXIT.failed;
  }
}

function readCommand(args: string[]): Command {
  const { values, tokens } = parseArgs({
    args,
    allowPositionals: true,
    tokens: true,
    options: {
      config: { type: 'string' },
      cwd: { type: 'string' },
      changed: { type: 'string', multiple: true },
      'changed-only': { type: 'boolean' },
      json: { type: 'boolean' },
      silent: { type: 'boolean' },
      verbose: { type: 'boolean' },
    },
  });
  const { 'changed-only': changedOnly, changed = [], ...rest } = values;
  const words: string[] = [];
  let lastOption = '';
  for (const token of tokens) {
    if (token.kind === 'option') lastOption = token.name;
    if (token.kind === 'positional') (lastOption === 'changed' ? changed : words).push(token.value);
  }
  if (words.join(' ') !== 'build') throw new Error('The only command is "build".');
  return { ...rest, changed, changedOnly };
}

function summarize({ extensions, written, removed, unchanged }: BuildReport, verbose = false): string {
  if (extensions.length === 0 && removed.length === 0) return 'Nothing to do: the config has no extensions.';
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const listed = (verb: string, paths: string[]): string[] =>
    verbose ? paths.map((path) => `  ${verb} ${relative('.', path)}`) : [];
  const width = Math.max(...extensions.map(({ name }) => name.length));
  return [
    ...extensions
      .filter(({ itemCount, outputFiles }) => itemCount + outputFiles.length > 0)
      .map(
        ({ name, itemCount, outputFiles }) =>
          `  ${name.padEnd(width)}  ${count(itemCount, 'item')}, ${count(outputFiles.length, 'file')}`,
      ),
    ...listed('wrote', written),
    ...listed('removed', removed),
    `${written.length} written, ${unchanged} unchanged, ${removed.length} removed.`,
  ].join('\n');
}
