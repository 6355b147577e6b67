import { getContext, setContext } from 'svelte';

/** The attributes that tie a control to its label, hint and error. */
export interface FieldAttributes {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

const KEY = Symbol('field');

export function provideField(attributes: () => FieldAttributes): void {
  setContext(KEY, attributes);
}

/** Lets a control join the `Field` around it, if there is one: spread the result of calling this. */
export function useField(): () => FieldAttributes {
  return getContext<(() => FieldAttributes) | undefined>(KEY) ?? (() => ({}));
}

/** The frame of a text control. Text is 16px on touch screens, or iOS zooms in on focus. */
export const controlClass = [
  'soft:w-full soft:min-w-0 soft:rounded-md soft:border soft:border-neutral-8 soft:bg-surface soft:px-2.5 soft:text-sm text-ink',
  'pointer-coarse:text-base focus-visible:-outline-offset-1 disabled:bg-neutral-3 disabled:text-neutral-10',
  'aria-invalid:border-danger aria-invalid:outline-danger',
].join(' ');
