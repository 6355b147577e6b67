import { defineConfig } from '@duckboard/registry-build';
import { archRepositoryExtension } from './arch-repository.extension.js';

export default defineConfig({
  collections: {
    packages: {
      data: './data/packages.json',
      metadata: { repoOrder: ['core', 'extra'] },
      sources: { pkgbuilds: { path: './pkgbuilds', glob: '**/PKGBUILD', referencePath: '/pkgbuilds' } },
    },
  },
  output: { dir: './dist' },
  extensions: [archRepositoryExtension({ collection: 'packages' })],
});
