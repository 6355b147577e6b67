import type { ExtraClasses, Variants } from './config.js';
import { flatten, type ClassValue } from './cx.js';

export type Props = Record<string, unknown> & ExtraClasses;

/** A configuration with its types erased and anything it extends folded in. */
export interface Recipe {
  base: ClassValue;
  variants: Variants;
  defaultVariants: Props;
  compoundVariants: readonly Props[];
}

export const EMPTY_RECIPE: Recipe = { base: '', variants: {}, defaultVariants: {}, compoundVariants: [] };

export function extend(parent: Recipe, child: Partial<Recipe>): Recipe {
  const variants = { ...parent.variants };
  for (const [name, options] of Object.entries(child.variants ?? {})) {
    variants[name] = { ...variants[name], ...options };
  }
  return {
    base: [parent.base, child.base],
    variants,
    defaultVariants: { ...parent.defaultVariants, ...child.defaultVariants },
    compoundVariants: [...parent.compoundVariants, ...(child.compoundVariants ?? [])],
  };
}

export function conditionsOf(compound: Props): [name: string, accepted: unknown[]][] {
  return Object.entries(compound)
    .filter(([name]) => name !== 'class' && name !== 'className')
    .map(([name, accepted]) => [name, [accepted].flat()]);
}

/** The classes for one choice of variants, worked out from scratch. */
export function resolve({ base, variants, defaultVariants, compoundVariants }: Recipe, props: Props): string {
  const valueOf = (name: string): unknown =>
    props[name] === undefined ? defaultVariants[name] : props[name];

  const chosen = Object.entries(variants).map(([name, options]) => {
    if (props[name] === null) return null;
    const key = String(props[name] === '' ? defaultVariants[name] : valueOf(name));
    return Object.hasOwn(options, key) ? options[key] : null;
  });
  const compounds = compoundVariants
    .filter((compound) =>
      conditionsOf(compound).every(([name, accepted]) => accepted.includes(valueOf(name))),
    )
    .map((compound) => [compound.class, compound.className]);

  return flatten([base, chosen, compounds]);
}
