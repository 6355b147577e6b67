import type { NoVariants, VariantConfig, VariantFunction, Variants } from './config.js';
import { flatten, join, type ClassValue } from './cx.js';
import { memoize } from './memoize.js';
import { EMPTY_RECIPE, extend, type Props, type Recipe } from './recipe.js';

const CONFIG_KEYS = ['base', 'variants', 'defaultVariants', 'compoundVariants'];
const NO_PROPS: Props = {};
const recipes = new WeakMap<object, Recipe>();

/** Extends another `cva` function. Options and defaults of the same name replace the parent's. */
export function cva<Inherited, Own extends Variants = NoVariants>(
  parent: VariantFunction<Inherited>,
  config?: VariantConfig<Own, Inherited> & { base?: ClassValue },
): VariantFunction<Inherited & Own>;
/** Makes a function from variant choices to class names. */
export function cva<Own extends Variants = NoVariants>(
  config: VariantConfig<Own> & { base?: ClassValue },
): VariantFunction<Own>;
/** Makes a function from variant choices to class names, which always include `base`. */
export function cva<Own extends Variants = NoVariants>(
  base?: ClassValue,
  config?: VariantConfig<Own>,
): VariantFunction<Own>;
export function cva(first?: unknown, config?: object): (props?: Props) => string {
  const recipe = extend(startingRecipe(first, config !== undefined), config ?? {});
  const classesFor = memoize(recipe);

  const variantFunction = (props?: Props): string => {
    if (!props) return classesFor(NO_PROPS);
    return join(join(classesFor(props), flatten(props.class)), flatten(props.className));
  };
  recipes.set(variantFunction, recipe);
  return variantFunction;
}

function startingRecipe(first: unknown, hasConfig: boolean): Recipe {
  if (typeof first === 'function') {
    const parent = recipes.get(first);
    if (!parent) throw new TypeError('cva can only extend a function that cva made.');
    return parent;
  }
  const isConfig =
    !hasConfig && typeof first === 'object' && first && CONFIG_KEYS.some((key) => key in first);
  return extend(EMPTY_RECIPE, isConfig ? first : { base: first as ClassValue });
}
