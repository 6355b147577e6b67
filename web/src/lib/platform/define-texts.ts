import { preferences } from './preferences.svelte';

type Texts = Record<string, string | ((...values: never[]) => string)>;

/**
 * A feature's words. Reading one is reactive, so the page follows a change of language.
 * A key that a translation lacks, or adds, is a compile error.
 */
export function defineTexts<English extends Texts>(languages: {
  en: English;
  ar: NoInfer<{ [Key in keyof English]: English[Key] extends string ? string : English[Key] }>;
}): Readonly<English> {
  const texts = {} as English;
  for (const key of Object.keys(languages.en)) {
    Object.defineProperty(texts, key, { enumerable: true, get: () => languages[preferences.language][key] });
  }
  return texts;
}

/** Picks the form for a count in the current language, and puts the count in place of `#`. */
export function plural(
  count: number,
  forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string },
): string {
  const { language } = preferences;
  const form = forms[new Intl.PluralRules(language).select(count)] ?? forms.other;
  return form.replace('#', count.toLocaleString(language));
}

/** A user's text inside one of our sentences, kept from turning the sentence's direction. */
export function quoted(name: string): string {
  return preferences.language === 'ar' ? `«\u2068${name}\u2069»` : `“${name}”`;
}
