import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../run.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'duckboard-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// `npm run` describes this checkout in the environment, and puts its programs on PATH.
const outside = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|allow_scripts))/.test(name),
    ),
  ),
  // An install from git builds its clone, and need not repeat what the checkout has built.
  TURBO_CACHE_DIR: join(root, '.turbo/cache'),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** Packs the app and every library. Returns each tarball's path by package name. */
export async function pack() {
  const output = await run(root, 'npm', [
    'pack',
    '--json',
    '--ignore-scripts',
    '--include-workspace-root',
    '-w',
    'packages',
    '--pack-destination',
    scratch,
  ]);
  const packed = Object.values(JSON.parse(output));
  return Object.fromEntries(packed.map(({ name, filename }) => [name, join(scratch, filename)]));
}

export class ScratchProject {
  folder = mkdtempSync(join(scratch, 'project-'));

  static async with(...packages) {
    const project = new ScratchProject();
    project.write('package.json', '{ "private": true, "type": "module" }');
    await project.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
    return project;
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  run(command, ...args) {
    return run(this.folder, command, args);
  }
}

async function run(cwd, command, args) {
  const child = spawn(command, args, { cwd, env: outside, stdio: ['ignore', 'pipe', 'pipe'] });
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => (stderr += text));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${stdout}${stderr}`);
  return stdout;
}
