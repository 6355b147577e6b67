import type { About } from '$examples/about';
import { catalog } from '$examples/catalog';

type Group = keyof typeof catalog;

export const groups = (Object.keys(catalog) as Group[]).map((group) => ({
  group,
  members: Object.entries<About>(catalog[group]),
}));
