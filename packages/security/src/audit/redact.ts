export const DEFAULT_SENSITIVE_FIELDS: readonly string[] = [
  'password',
  'passphrase',
  'token',
  'secret',
  'authorization',
  'cookie',
  'apiKey',
  'privateKey',
  'creditCard',
  'cardNumber',
  'cvv',
  'otp',
  'recoveryCode',
];

const MAX_DEPTH = 32;

const simplify = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/**
 * A deep copy in which every key that contains one of `fields` has its value replaced.
 * Case, dashes and underscores are ignored, so `password` also covers `new_Password`.
 */
export function redact<T>(value: T, fields: readonly string[] = DEFAULT_SENSITIVE_FIELDS): T {
  const names = fields.map(simplify);
  const isSensitive = (key: string): boolean => names.some((name) => simplify(key).includes(name));

  function copy(item: unknown, ancestors: object[]): unknown {
    if (typeof item !== 'object' || item === null || item instanceof Date) return item;
    if (ArrayBuffer.isView(item)) return `[${item.byteLength} bytes]`;
    if (ancestors.includes(item)) return '[CIRCULAR]';
    if (ancestors.length >= MAX_DEPTH) return '[TOO DEEP]';
    const path = [...ancestors, item];
    if (Array.isArray(item)) return item.map((element) => copy(element, path));
    return Object.fromEntries(
      Object.entries(item).map(([key, member]) => [
        key,
        isSensitive(key) ? '[REDACTED]' : copy(member, path),
      ]),
    );
  }
  return copy(value, []) as T;
}
