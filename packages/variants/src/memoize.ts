import { conditionsOf, resolve, type Props, type Recipe } from './recipe.js';

const MAX_REMEMBERED = 1024;

/** One prop that affects the result, and what each of its declared values adds to the cache key. */
interface Axis {
  name: string;
  offsets: Map<unknown, number>;
}

/**
 * Numbers each combination of declared values, as digits make a number, so that a repeated call is a few
 * lookups and builds no string. Undeclared values are never remembered: callers cannot grow the cache.
 */
export function memoize(recipe: Recipe): (props: Props) => string {
  const axes: Axis[] = [];
  let combinations = 1;
  for (const [name, values] of declaredValues(recipe)) {
    axes.push({ name, offsets: new Map([...values].map((value, at) => [value, (at + 1) * combinations])) });
    combinations *= values.size + 1;
  }
  if (!Number.isSafeInteger(combinations)) return (props) => resolve(recipe, props);

  const remembered = new Map<number, string>();
  return (props) => {
    let key = 0;
    for (const { name, offsets } of axes) {
      const value = props[name];
      if (value === undefined) continue;
      const offset = offsets.get(value);
      if (offset === undefined) return resolve(recipe, props);
      key += offset;
    }

    let classes = remembered.get(key);
    if (classes === undefined) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      classes = resolve(recipe, props);
      remembered.set(key, classes);
    }
    return classes;
  };
}

function declaredValues({ variants, compoundVariants }: Recipe): Map<string, Set<unknown>> {
  const declared = new Map<string, Set<unknown>>();
  for (const [name, options] of Object.entries(variants)) {
    declared.set(name, new Set([null, ...Object.keys(options).flatMap(spellings)]));
  }
  for (const [name, accepted] of compoundVariants.flatMap(conditionsOf)) {
    declared.set(name, new Set([...(declared.get(name) ?? []), ...accepted]));
  }
  return declared;
}

/** Object keys are strings, but callers choose `{ true: … }` with a boolean and `{ 2: … }` with a number. */
function spellings(key: string): unknown[] {
  if (key === 'true' || key === 'false') return [key, true, false];
  return String(Number(key)) === key ? [key, Number(key)] : [key];
}
