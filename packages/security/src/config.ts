import { z } from 'zod';
import { ConfigurationError } from './errors.js';

export const secretSchema = z.string().min(32, 'must have at least 32 characters');

/** Fails at start-up, naming each wrong option and never its value. */
export function parseConfig<Schema extends z.ZodType>(
  owner: string,
  schema: Schema,
  options: unknown,
): z.output<Schema> {
  const result = schema.safeParse(options);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}`);
  throw new ConfigurationError(`${owner}: ${faults.join('; ')}`);
}
