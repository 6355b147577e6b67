import { preferences } from '$lib/platform/preferences.svelte';

/** "a, b and c", in the current language. */
export function formatList(parts: string[]): string {
  return new Intl.ListFormat(preferences.language).format(parts);
}

/** The list with `value` in it or out of it, as a checkbox says. */
export function toggled<T>(list: readonly T[], value: T, isIn: boolean): T[] {
  const others = list.filter((other) => other !== value);
  return isIn ? [...others, value] : others;
}

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The people whose name or address holds the text, whatever its case and accents. */
export function peopleMatching<T extends { name: string; email: string }>(people: T[], text: string): T[] {
  const typed = fold(text.trim());
  return people.filter(({ name, email }) => fold(`${name} ${email}`).includes(typed));
}
