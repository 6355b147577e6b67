import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { libraries } from './libraries.mjs';

// Holds each built package against its committed `exports.txt`, so no export comes or goes unseen.
const writing = process.argv.includes('--write');

for (const { folder, manifest } of libraries) {
  const file = join(folder, 'exports.txt');
  const listed = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  const found = exportsOf(folder, manifest);
  const changes = [
    ...listed.filter((line) => !found.includes(line)).map((line) => `removed, which breaks users: ${line}`),
    ...found.filter((line) => !listed.includes(line)).map((line) => `added: ${line}`),
  ];
  if (writing) writeFileSync(file, `${found.join('\n')}\n`);
  else if (changes.length > 0) {
    console.error(`${changes.join('\n')}\nIf this is meant, run: npm run check:exports -- --write\n`);
    process.exitCode = 1;
  }
}

/** Lines such as `@duckboard/iam/sql toSql`. */
function exportsOf(folder, { name, exports, bin = {} }) {
  const entries = Object.entries(exports).flatMap(([path, target]) => {
    const file = join(
      folder,
      typeof target === 'string' ? target : (target.types ?? target.default).replace(/\.js$/, '.d.ts'),
    );
    const subpaths = path.includes('*') ? readdirSync(file.slice(0, file.indexOf('*'))) : [''];
    return subpaths
      .map((part) => ({
        specifier: name + path.slice(1).replace('*', part),
        file: file.replace('*', part).replace(/\.js$/, '.d.ts'),
      }))
      .filter((entry) => existsSync(entry.file));
  });
  const typed = entries.map(({ file }) => file).filter((file) => file.endsWith('.d.ts'));
  const program = ts.createProgram(typed, { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
  const checker = program.getTypeChecker();

  const lines = entries.flatMap(({ specifier, file }) => {
    if (!typed.includes(file)) return [specifier];
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return symbols.map((symbol) => `${specifier} ${symbol.name}`);
  });
  return [...lines, ...Object.keys(bin).map((command) => `${name} (command) ${command}`)].sort();
}
