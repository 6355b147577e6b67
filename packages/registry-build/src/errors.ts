import type { z } from 'zod';

/** Where a value was declared. */
export interface Origin {
  file: string;
  field?: string;
}

/** Input that stops a build. Its message names the file and the field to mend. */
export class RegistryBuildError extends Error {
  override readonly name = 'RegistryBuildError';
  readonly file: string;
  readonly field?: string;

  constructor(origin: Origin, problem: string, options?: ErrorOptions) {
    super(`${describeOrigin(origin)}: ${problem}`, options);
    this.file = origin.file;
    this.field = origin.field;
  }
}

export function describeOrigin({ file, field }: Origin): string {
  return field ? `${file}: ${field}` : file;
}

export function within({ file, field = '' }: Origin, ...keys: PropertyKey[]): Origin {
  const steps = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return { file, field: (field + steps.join('')).replace(/^\./, '') || undefined };
}

export function parseAt<Value>(origin: Origin, schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = issue?.path ?? [];
  if (issue?.code === 'unrecognized_keys') {
    throw new RegistryBuildError(
      within(origin, ...path, ...issue.keys.slice(0, 1)),
      'There is no such field.',
    );
  }
  const cause = issue?.code === 'invalid_key' ? issue.issues[0] : issue;
  throw new RegistryBuildError(within(origin, ...path), cause?.message ?? result.error.message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
