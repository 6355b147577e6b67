import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { StartupError } from '../platform/errors/startup-error.js';
import { shippedPaths } from '../platform/paths.js';
import { COMMANDS, type Command, type Flags } from './command.js';

export async function run(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(help());
  if (args.includes('--version') || args.includes('-v')) return console.log(version());

  const [name = 'start', ...rest] = args;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new StartupError(`There is no command "${name}". See duckboard --help.`);
  const { operands, flags } = parse(name, command, rest);

  // Variables that are already set win over the file.
  if (existsSync('.env')) process.loadEnvFile('.env');
  await (await command.load()).default(operands, flags);
}

function parse(name: string, command: Command, args: string[]): { operands: string[]; flags: Flags } {
  try {
    const { positionals, values } = parseArgs({ args, options: command.flags, allowPositionals: true });
    if (positionals.length === command.operands.length) return { operands: positionals, flags: values };
  } catch {
    // The usage line says more than the parser's message.
  }
  throw new StartupError(`Usage: ${usage(name, command)}`);
}

function usage(name: string, { operands, flagsUsage = '' }: Command): string {
  return ['duckboard', name, ...operands, flagsUsage].join(' ').trim();
}

function help(): string {
  return [
    "Duckboard: a self-hosted workspace for a team's documents and files.",
    ...Object.entries(COMMANDS).map(
      ([name, command]) => `  ${usage(name, command)}\n      ${command.summary}`,
    ),
    '  duckboard --help | --version',
    'Settings come from the environment, or from a .env file in this folder. The usual ones are\n' +
      'PORT (3000), HOST (127.0.0.1), DATA_DIR (./data), DATABASE_URL and PUBLIC_URL; .env.example has all.',
  ].join('\n\n');
}

function version(): string {
  return (JSON.parse(readFileSync(shippedPaths.manifest, 'utf8')) as { version: string }).version;
}
