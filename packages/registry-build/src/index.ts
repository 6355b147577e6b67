export { build, type BuildOptions, type BuildReport } from './build.js';
export { mergeRegistryBuildConfigs } from './config/merge.js';
export type { Collection, ResolvedConfig } from './config/resolve.js';
export {
  defineConfig,
  type RegistryBuildConfig,
  type RegistryBuildSource,
  type RegistryEntry,
} from './config/schema.js';
export { RegistryBuildError } from './errors.js';
export type { Extension, ExtensionApi, ExtensionResult } from './extension.js';
export { bannerExtension } from './extensions/banner.js';
export { colorsExtension } from './extensions/colors.js';
export { componentIndexExtension } from './extensions/component-index.js';
export { componentsExtension } from './extensions/components.js';
export { indexBuildExtension } from './extensions/index-build.js';
export { uiRegistryPreset } from './extensions/preset.js';
export { shadcnSvelteExtension } from './extensions/shadcn-svelte.js';
export { validateExtension } from './extensions/validate.js';
export type { RegistryItem } from './items/item.js';
