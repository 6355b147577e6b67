import { colorsExtension, defineConfig } from '@duckboard/registry-build';

/** Builds `src/palette.css` from `theme.json`. */
export default defineConfig({
  themes: { data: './theme.json', default: 'duckboard' },
  cssTemplates: {
    baseStyles: '/* Built from theme.json. theme.css turns these colours into Tailwind tokens. */',
  },
  output: { dir: '.', registryDir: '.registry-build', themesCssFile: '../src/palette.css' },
  extensions: [colorsExtension()],
});
