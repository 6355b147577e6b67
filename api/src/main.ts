#!/usr/bin/env node
import { run } from './cli/run.js';
import { StartupError } from './platform/errors/startup-error.js';

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof StartupError ? `duckboard: ${error.message}` : error);
  process.exit(1);
}
