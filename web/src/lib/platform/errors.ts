import { isProblem, isTemporary, type Problem } from '@duckboard/client';
import { toast } from '@duckboard/ui/toast';
import { preferences } from './preferences.svelte';
import { arabicFieldError, arabicProblems } from './server-messages';
import { words } from './texts';

/** A sentence for the user, in their language, about anything that was thrown. */
export function describeError(error: unknown): string {
  if (!isProblem(error)) return isTemporary(error) ? words.unreachable : words.unexpected;
  const [fieldError] = Object.values(fieldErrorsOf(error));
  if (error.response.data.code === 'INVALID_INPUT' && fieldError) return fieldError;
  return describeProblem(error.response.data);
}

export function describeProblem({ code, detail, params = {} }: Problem): string {
  // A newer server may know codes that this page does not.
  const template = preferences.language === 'ar' ? (arabicProblems[code] as string | undefined) : undefined;
  return template?.replace(/\{(\w+)\}/g, (_, name: string) => String(params[name] ?? '')) ?? detail;
}

/** What is wrong with each field of a refused request, by the field's path. */
export function fieldErrorsOf(error: unknown): Record<string, string> {
  const errors = (isProblem(error) && error.response.data.errors) || [];
  const translate = preferences.language === 'ar' ? arabicFieldError : String;
  return Object.fromEntries(errors.toReversed().map(({ path, message }) => [path, translate(message)]));
}

/** For a failure with no form or panel to show it in. */
export function toastError(error: unknown): void {
  if (!isProblem(error) && !isTemporary(error)) console.error(error);
  toast({ title: describeError(error), variant: 'destructive' });
}
