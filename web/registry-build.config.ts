import { readdirSync } from 'node:fs';
import {
  componentIndexExtension,
  componentsExtension,
  defineConfig,
  indexBuildExtension,
  shadcnSvelteExtension,
  validateExtension,
  type RegistryEntry,
} from '@duckboard/registry-build';
import { components } from '../packages/ui/examples/catalog.js';
import kit from '../packages/ui/package.json' with { type: 'json' };

/** The kit's own dependencies are copied too, so that an app needs no `@duckboard` package. */
const LIBRARIES = [
  { name: 'variants', folder: 'variants', description: 'Typed class-name variants.' },
  { name: 'calendar-core', folder: 'calendar', description: 'A headless calendar.' },
];

const libraries = LIBRARIES.map(({ name, folder, description }): RegistryEntry => {
  const files = readdirSync(new URL(`../packages/${folder}/src`, import.meta.url)).sort();
  return {
    name,
    type: 'registry:lib',
    description,
    root_folder: `${folder}/src`,
    files: files.map((file) => ({ path: `${folder}/src/${file}`, target: `${name}/${file}` })),
  };
});

const theme: RegistryEntry = {
  name: 'theme',
  type: 'registry:ui',
  description: 'The colours and Tailwind tokens that every component uses.',
  root_folder: '.',
  files: [{ path: 'theme.css' }, { path: 'palette.css' }],
};

const uis = [...components].map(([name, { title, summary }]): RegistryEntry => ({
  name,
  type: 'registry:ui',
  title,
  description: summary,
  registryDependencies: [theme.name],
}));

const examples = [...components].flatMap(([component, about]) =>
  Object.entries(about.examples).map(([file, title]): RegistryEntry => ({
    name: `${component}-${file}`,
    type: 'registry:example',
    title,
    root_folder: component,
    files: [{ path: `${component}/${file}.svelte` }],
  })),
);

/** Builds the registry that is served at `/r`, and the gallery's index of examples. */
export default defineConfig({
  sources: {
    'registry:ui': { path: '../packages/ui/src', glob: '**/*.{svelte,ts,css}' },
    'registry:lib': { path: '../packages', ignore: ['*/dist/**'] },
    'registry:example': { path: '../packages/ui/examples', packageName: '$examples' },
  },
  registries: { uis: [theme, ...uis], libraries, examples },
  importMappings: {
    contentRewrites: LIBRARIES.map(({ name, folder }) => ({
      pattern: `'@duckboard/${folder}'`,
      replacement: `'$LIB$/${name}/index.js'`,
    })),
  },
  output: {
    dir: '.',
    registryDir: 'static/r',
    componentIndexDir: 'src/lib/gallery/generated',
    componentIndexFile: 'examples.ts',
  },
  extensions: [
    validateExtension(),
    indexBuildExtension(),
    componentsExtension(),
    shadcnSvelteExtension({ versions: kit.dependencies }),
    componentIndexExtension({ framework: 'vite', excludeTypes: ['registry:ui', 'registry:lib'] }),
  ],
});
