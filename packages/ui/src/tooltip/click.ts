import { createContext } from 'svelte';

/** Lets a trigger tell its tooltip, which handles the click, to stay open. */
export const [useClickRule, provideClickRule] = createContext<{ staysOpen: boolean }>();
