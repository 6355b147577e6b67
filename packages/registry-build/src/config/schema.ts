import { z } from 'zod';
import type { Extension } from '../extension.js';
import type { RegistryItem } from '../items/item.js';

const text = z.string().min(1, 'Must not be empty.');
const texts = z.array(text);
const callable = <Signature>(): z.ZodType<Signature, Signature> =>
  z.custom<Signature>((value) => typeof value === 'function', 'Must be a function.');

/** Names become file names, so they cannot hold a path. */
const name = z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}._+-]*$/u, 'A name is letters, digits and . _ + -');
const innerPath = text.regex(
  /^(?!\/|\w:|(.*\/)?\.\.(\/|$))[^\\]*$/,
  'Must be a / path that stays inside its folder.',
);

export type ItemType = `registry:${string}`;
const itemType = z.templateLiteral(['registry:', text], 'An item type starts with "registry:".');
const byItemType = <Value extends z.ZodType>(value: Value): z.ZodRecord<typeof itemType, Value> =>
  z.record(itemType, value);

const source = z.strictObject({
  /** Optional here, since an extended config may have given it. */
  path: text.optional(),
  packageName: text.optional(),
  glob: text.optional(),
  ignore: texts.optional(),
  indexStrategy: z.enum(['item', 'file']).optional(),
  referencePath: text.optional(),
});

const entry = z.looseObject({
  name,
  type: itemType,
  root_folder: innerPath.optional(),
  title: z.string().optional(),
  description: z.string().optional(),
  categories: texts.optional(),
  dependencies: texts.optional(),
  devDependencies: texts.optional(),
  registryDependencies: texts.optional(),
  files: z
    .array(z.strictObject({ path: innerPath, type: itemType.optional(), target: innerPath.optional() }))
    .optional(),
});

export const registriesSchema = z.record(z.string(), z.array(entry));
export const colorsDataSchema = z.record(z.string(), z.unknown());

const cssValue = text.regex(/^(?!.*\/\*)[^;{}]*$/s, 'A CSS value cannot hold ; { } or a comment.');
const cssVariables = z.record(z.string().regex(/^[\w-]+$/, 'Not a CSS variable name.'), cssValue);
export const themesDataSchema = z.record(
  z.string().regex(/^(?!index$)[\w-]+$/i, 'A theme name is letters, digits, _ and -, other than "index".'),
  z.looseObject({
    label: z.string().optional(),
    radius: cssValue.optional(),
    light: cssVariables,
    dark: cssVariables.optional(),
  }),
);

/** A file's path or the data itself. The data is checked once it is loaded, by the same schema either way. */
const dataOrFile = <Data extends z.ZodType>(
  _schema: Data,
): z.ZodType<string | z.input<Data>, string | z.input<Data>> => z.custom<string | z.input<Data>>();

export const themeOptionsSchema = z.strictObject({
  names: texts.optional(),
  /** The theme that also applies to `:root` and `.dark`. */
  default: text.optional(),
  cssVarKeys: texts.optional(),
  defaultRadius: cssValue.optional(),
});

const componentIndex = z.strictObject({
  framework: z.enum(['nextjs', 'vite', 'custom']).optional(),
  header: z.string().optional(),
  excludeTypes: z.array(itemType).optional(),
  ssr: z.boolean().optional(),
  generator: callable<(items: RegistryItem[]) => string | Promise<string>>().optional(),
});

const extensionShape = z.object({
  name: text,
  stage: z.enum(['beforeBuild', 'afterBuild']).optional(),
  run: callable(),
});
// Checked but not copied, so that an extension which is a class instance keeps its state.
const extension = z.custom<Extension>().superRefine((value, context) => {
  for (const { path, message } of extensionShape.safeParse(value).error?.issues ?? []) {
    context.addIssue({ code: 'custom', path, message });
  }
});

const collection = z.strictObject({
  data: z.unknown().optional(),
  metadata: z.record(z.string(), z.unknown()).optional(),
  sources: z.record(z.string(), source).optional(),
});

const contentRewrite = z.strictObject({
  pattern: z.union([text, z.instanceof(RegExp)]),
  replacement: z.string(),
});

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    extends: z.union([text, texts]),
    collections: z.record(z.string(), collection),
    output: z
      .strictObject({
        dir: text,
        registryDir: text,
        componentIndexDir: text,
        componentIndexFile: text,
        componentsDir: text,
        colorsDir: text,
        themesDir: text,
        themesCssFile: text,
      })
      .partial(),
    performance: z
      .strictObject({ cacheDir: text, incremental: z.boolean(), parallelism: z.int().min(1) })
      .partial(),
    branding: z.strictObject({ name: text, font: text }).partial(),
    extensions: z.array(z.custom<Extension | Extension[]>()),
    sources: byItemType(source),
    registries: registriesSchema,
    registrySource: text,
    importMappings: z
      .strictObject({ contentRewrites: z.array(contentRewrite), packageMappings: byItemType(text) })
      .partial(),
    targetPaths: byItemType(innerPath),
    stripVariables: texts,
    componentIndex,
    colors: z.strictObject({ data: dataOrFile(colorsDataSchema).optional() }),
    themes: themeOptionsSchema.extend({ data: dataOrFile(themesDataSchema).optional() }),
    cssTemplates: z.strictObject({ baseStyles: z.string(), baseLayerRules: z.string() }).partial(),
    schema: z.strictObject({ itemTypes: z.array(itemType) }).partial(),
  })
  .partial();

export const extensionsSchema = z.array(extension);

export type RegistryBuildConfig = z.input<typeof configSchema>;
export type RegistryBuildSource = z.input<typeof source>;
export type RegistryEntry = z.input<typeof entry>;
export type ThemesData = z.input<typeof themesDataSchema>;

export function defineConfig(config: RegistryBuildConfig): RegistryBuildConfig {
  return config;
}
