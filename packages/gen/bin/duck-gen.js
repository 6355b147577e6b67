#!/usr/bin/env node
import module from 'node:module';

// Compiling the TypeScript compiler is a good part of a short run. Node 22 can keep the result.
module.enableCompileCache?.();
const { runCli } = await import('../dist/cli.js');
process.exitCode = runCli(process.argv.slice(2));
