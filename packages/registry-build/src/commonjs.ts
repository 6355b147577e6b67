import { createRequire } from 'node:module';
import type * as Jiti from 'jiti';
import type Picomatch from 'picomatch';
import type * as Tinyglobby from 'tinyglobby';

// To `import` CommonJS, Node first scans it for export names. For these three that is a fifth of a warm build.
const require = createRequire(import.meta.url);

export const picomatch = require('picomatch') as typeof Picomatch;
export const { globSync } = require('tinyglobby') as typeof Tinyglobby;
export const loadJiti = (): typeof Jiti => require('jiti') as typeof Jiti;
