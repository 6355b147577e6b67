import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { printFigures, type Suite } from './report.js';

const available = readdirSync(new URL('suites', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replace(/\.ts$/, ''));
const asked = process.argv.slice(2);

const unknown = asked.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : available) {
  console.log(`\n${name}`);
  const suite = (await import(`./suites/${name}.ts`)) as { default: Suite };
  printFigures(await suite.default());
}
