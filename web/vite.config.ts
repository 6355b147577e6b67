import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';

const kit = (parts: string): RegExp => new RegExp(String.raw`[\\/]ui[\\/]dist[\\/](${parts})[\\/]`);

// The workspace needs all of these at once. Left alone, each page that uses a few, such as the
// gallery's, would cut them into more files, which compress worse.
const groups = [
  { name: 'base', test: /node_modules[\\/](svelte|@tanstack)[\\/]/ },
  { name: 'base', test: kit('provider|button|toast|empty-state|kbd') },
  { name: 'overlays', test: kit('menu|dialog|tooltip|icon-button') },
  { name: 'dock', test: kit('dock') },
];

export default defineConfig({
  plugins: [tailwindcss(), sveltekit()],
  build: {
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: { groups } } },
  },
  worker: { format: 'es' },
  server: { proxy: { '/api': { target: process.env.API_ORIGIN ?? 'http://127.0.0.1:3000' } } },
});
