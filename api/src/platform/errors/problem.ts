/** A feature's failures. `{name}` in a `detail` is filled from the problem's `params`. */
type Messages = Record<string, { status: number; detail: string }>;

export interface FieldError {
  path: string;
  message: string;
}

interface Extras {
  params?: Record<string, string | number>;
  errors?: FieldError[];
  /** Seconds to wait, sent as `Retry-After`. */
  retryAfter?: number;
}

/** A failure that the caller is told about, as RFC 9457 describes. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extras: Extras = {},
  ) {
    super(detail.replace(/\{(\w+)\}/g, (_, name: string) => String(extras.params?.[name])));
  }
}

export function problemsOf<M extends Messages>(
  messages: M,
): (code: keyof M & string, extras?: Extras) => Problem {
  return (code, extras) => {
    const { status, detail } = messages[code] as Messages[string];
    return new Problem(status, code, detail, extras);
  };
}
