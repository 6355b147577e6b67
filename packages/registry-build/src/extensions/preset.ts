import type { Extension } from '../extension.js';
import { bannerExtension } from './banner.js';
import { colorsExtension, type ColorsOptions } from './colors.js';
import { componentIndexExtension, type ComponentIndexOptions } from './component-index.js';
import { componentsExtension } from './components.js';
import { indexBuildExtension } from './index-build.js';
import { validateExtension } from './validate.js';

/** Each extension's options, or `false` to leave it out. */
export interface PresetOptions {
  banner?: { name?: string } | false;
  componentIndex?: ComponentIndexOptions | false;
  colors?: ColorsOptions | false;
}

/** The six extensions of a UI registry, in their order. */
export function uiRegistryPreset({ banner, componentIndex, colors }: PresetOptions = {}): Extension[] {
  return [
    banner !== false && bannerExtension(banner),
    validateExtension(),
    indexBuildExtension(),
    componentsExtension(),
    componentIndex !== false && componentIndexExtension(componentIndex),
    colors !== false && colorsExtension(colors),
  ].filter((extension) => extension !== false);
}
