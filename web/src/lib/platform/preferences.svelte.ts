import { MediaQuery } from 'svelte/reactivity';
import { storage } from './storage';

export type Theme = 'system' | 'light' | 'dark';
export type Language = 'en' | 'ar';

/** Each language under its own name. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', ar: 'العربية' };

const THEME_KEY = 'duckboard.theme';
const LANGUAGE_KEY = 'duckboard.language';

function storedTheme(): Theme {
  const theme = storage.get(THEME_KEY);
  return theme === 'light' || theme === 'dark' ? theme : 'system';
}

function storedLanguage(): Language {
  const wanted = [storage.get(LANGUAGE_KEY), ...navigator.languages].map((tag) => tag?.split('-')[0]);
  return wanted.find((tag) => tag === 'en' || tag === 'ar') ?? 'en';
}

/** How this browser shows the app. */
class Preferences {
  #theme = $state(storedTheme());
  #language = $state(storedLanguage());
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  get theme(): Theme {
    return this.#theme;
  }

  set theme(theme: Theme) {
    this.#theme = theme;
    storage.set(THEME_KEY, theme);
  }

  get language(): Language {
    return this.#language;
  }

  set language(language: Language) {
    this.#language = language;
    storage.set(LANGUAGE_KEY, language);
  }

  get isDark(): boolean {
    return this.#theme === 'system' ? this.#systemIsDark.current : this.#theme === 'dark';
  }

  get direction(): 'ltr' | 'rtl' {
    return this.#language === 'ar' ? 'rtl' : 'ltr';
  }
}

export const preferences = new Preferences();
