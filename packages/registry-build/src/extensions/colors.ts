import { join } from 'node:path';
import type { ResolvedConfig } from '../config/resolve.js';
import { colorsDataSchema, themeOptionsSchema, themesDataSchema } from '../config/schema.js';
import { type Origin, parseAt, RegistryBuildError, within } from '../errors.js';
import type { Extension } from '../extension.js';
import { printJson } from '../files/disk.js';

export type ColorsOptions = Partial<Pick<ResolvedConfig, 'colors' | 'themes' | 'cssTemplates'>>;

type Variables = Record<string, string>;

interface Theme {
  name: string;
  label: string;
  cssVars: { light: Variables; dark: Variables };
}

const themesSchema = themeOptionsSchema.extend({ data: themesDataSchema.optional() });

/** Writes the colours, a payload for each theme, and one stylesheet of all themes. Options override the config. */
export function colorsExtension(options: ColorsOptions = {}): Extension {
  return {
    name: 'colors',
    async run(api) {
      const { config } = api;
      const colors = parseAt(
        { file: config.file, field: 'colors.data' },
        colorsDataSchema.optional(),
        options.colors?.data ?? config.colors.data,
      );
      const origin = { file: config.file, field: 'themes' };
      const settings = parseAt(origin, themesSchema, { ...config.themes, ...options.themes });
      const themes = chooseThemes(settings, origin);
      const { baseStyles, baseLayerRules } = { ...config.cssTemplates, ...options.cssTemplates };
      const stylesheet = (rules: string[]): string =>
        `${[baseStyles, ...rules, baseLayerRules].filter(Boolean).join('\n\n')}\n`;

      const files = new Map<string, string>();
      if (colors) files.set(join(api.getPath('colorsDir'), 'index.json'), printJson(colors));
      for (const theme of themes) {
        const { name, cssVars } = theme;
        const css = stylesheet(rulesOf(theme, ':root', '.dark'));
        files.set(join(api.getPath('colorsDir'), `${name}.json`), printJson({ cssVars, css }));
        files.set(join(api.getPath('themesDir'), `${name}.json`), printJson(theme));
      }
      if (themes.length > 0)
        files.set(api.getPath('themesCssFile'), stylesheet(allRules(themes, settings.default)));

      await api.map([...files], ([path, text]) => api.writeFile(path, text));
      api.registerOutput('colors', [...files.keys()]);
      return { itemCount: themes.length };
    },
  };
}

function chooseThemes(settings: ResolvedConfig['themes'], origin: Origin): Theme[] {
  const { data = {}, names = Object.keys(data), cssVarKeys, defaultRadius } = settings;
  if (settings.default && !names.includes(settings.default)) {
    throw new RegistryBuildError(within(origin, 'default'), `There is no theme "${settings.default}".`);
  }
  const wanted = cssVarKeys?.map(bareName);
  const pick = (variables: Variables = {}): Variables =>
    Object.fromEntries(
      Object.entries(variables)
        .map(([key, value]) => [bareName(key), value] as const)
        .filter(([key]) => wanted?.includes(key) ?? true),
    );

  return names.map((name, index) => {
    const theme = Object.hasOwn(data, name) ? data[name] : undefined;
    if (!theme) throw new RegistryBuildError(within(origin, 'names', index), `There is no theme "${name}".`);
    const { label = name, radius = defaultRadius, light, dark } = theme;
    return {
      name,
      label,
      cssVars: { light: { ...(radius && { radius }), ...pick(light) }, dark: pick(dark) },
    };
  });
}

/** The default comes first, so that a theme's class on the root element overrides it. */
function allRules(themes: Theme[], defaultName: string | undefined): string[] {
  const root = themes
    .filter(({ name }) => name === defaultName)
    .flatMap((theme) => rulesOf(theme, ':root', '.dark'));
  if (root.length > 0 && themes.length === 1) return root;
  const scoped = themes.flatMap((theme) => {
    const own = `.theme-${theme.name}`;
    return rulesOf(theme, own, `.dark ${own},\n.dark${own}`);
  });
  return [...root, ...scoped];
}

function rulesOf({ cssVars }: Theme, lightSelector: string, darkSelector: string): string[] {
  const rule = (selector: string, variables: Variables): string[] => {
    const lines = Object.entries(variables).map(([key, value]) => `  --${key}: ${value};\n`);
    return lines.length > 0 ? [`${selector} {\n${lines.join('')}}`] : [];
  };
  return [...rule(lightSelector, cssVars.light), ...rule(darkSelector, cssVars.dark)];
}

function bareName(variable: string): string {
  return variable.replace(/^--/, '');
}
