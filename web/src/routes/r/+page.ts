import { redirect } from '@sveltejs/kit';

/** The registry's files are for a CLI. A person who opens its address gets the page that explains it. */
export function load(): never {
  redirect(307, '/ui');
}
