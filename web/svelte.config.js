import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ fallback: 'index.html', precompress: true }),
    alias: { $examples: '../packages/ui/examples' },
    typescript: {
      config(generated) {
        generated.include.push('../e2e/**/*.ts', '../playwright.config.ts', '../registry-build.config.ts');
      },
    },
  },
};
