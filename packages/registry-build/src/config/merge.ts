import type { RegistryBuildConfig } from './schema.js';

/**
 * Later configs win. Objects merge, and lists are joined without repeats. Within `data` and `metadata`,
 * where order is the author's own, a later list replaces an earlier one.
 */
export function mergeRegistryBuildConfigs(...configs: RegistryBuildConfig[]): RegistryBuildConfig {
  const listed = configs.map((config) =>
    typeof config.extends === 'string' ? { ...config, extends: [config.extends] } : config,
  );
  return listed.reduce((earlier, later) => merge(earlier, later, true) as RegistryBuildConfig, {});
}

function merge(earlier: unknown, later: unknown, joinsLists: boolean, depth = 0): unknown {
  if (later === undefined) return earlier;
  if (joinsLists && Array.isArray(earlier) && Array.isArray(later)) {
    return [...new Set([earlier, later].flat())];
  }
  if (!isPlain(earlier) || !isPlain(later)) return later;
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    // A category of `registries` may itself be called "data".
    const isOwnData = (key === 'data' && depth > 1) || key === 'metadata';
    merged.set(key, merge(merged.get(key), value, joinsLists && !isOwnData, depth + 1));
  }
  return Object.fromEntries(merged);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
