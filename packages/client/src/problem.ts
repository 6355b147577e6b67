import { isAxiosError, type AxiosError, type AxiosResponse } from 'axios';
import type { DuckgenMessageGroup, DuckgenMessageKey, DuckgenMessageSources } from '../generated/index.js';

/** The message groups that describe failures; the others name things, such as audit actions. */
export type ProblemGroup = {
  [Group in DuckgenMessageGroup]: DuckgenMessageSources[Group] extends Record<string, { status: number }>
    ? Group
    : never;
}[DuckgenMessageGroup];

export type ProblemCode = DuckgenMessageKey<ProblemGroup>;

/** The body of every failed response (RFC 9457). */
export interface Problem<Code extends ProblemCode = ProblemCode> {
  status: number;
  code: Code;
  /** An English sentence. To translate it, look up `code` and fill in `params`. */
  detail: string;
  params?: Record<string, string | number>;
  /** What is wrong with each field of an invalid request. */
  errors?: { path: string; message: string }[];
}

export type ProblemError<Code extends ProblemCode = ProblemCode> = AxiosError<Problem<Code>> & {
  response: AxiosResponse<Problem<Code>>;
};

/** Whether the API refused a call: with one of `codes`, or with any code when none is given. */
export function isProblem<Code extends ProblemCode = ProblemCode>(
  error: unknown,
  ...codes: Code[]
): error is ProblemError<Code> {
  if (!isAxiosError<Partial<Problem<Code>> | null>(error)) return false;
  const { code, detail } = error.response?.data ?? {};
  return (
    typeof code === 'string' && typeof detail === 'string' && (codes.length === 0 || codes.includes(code))
  );
}

/** Whether the same call may succeed later: no answer came, or the server was busy or down. */
export function isTemporary(error: unknown): boolean {
  if (!isAxiosError(error) || error.code === 'ERR_CANCELED') return false;
  const status = error.response?.status;
  return status === undefined || status === 408 || status === 429 || status >= 500;
}

/** A call that asked for bytes or text gets its problem in that form too. This makes it an object again. */
export async function decodeProblem(error: unknown): Promise<never> {
  const response = isAxiosError<unknown>(error) ? error.response : undefined;
  if (response && String(response.headers['content-type']).startsWith('application/problem+json')) {
    const { data } = response;
    const isRaw =
      typeof data === 'string' ||
      data instanceof Blob ||
      data instanceof ArrayBuffer ||
      ArrayBuffer.isView(data);
    if (isRaw) response.data = await new Response(data as Blob).json().catch(() => data);
  }
  throw error;
}
