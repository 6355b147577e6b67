import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwindcss from '@tailwindcss/vite';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const source = fileURLToPath(new URL('../../src', import.meta.url));

export default defineConfig({
  plugins: [tailwindcss(), svelte({ configFile: false })],
  resolve: { alias: [{ find: /^@duckboard\/ui\/(.+)$/, replacement: `${source}/$1/index.ts` }] },
  logLevel: 'error',
});
