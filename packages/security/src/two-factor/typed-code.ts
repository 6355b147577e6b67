const SEPARATORS = /[\s\p{Dash}\p{Cf}.]/gu;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps every script's digits in runs of ten that start at zero. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((point - zero) % 10);
}

/** Undoes what keyboards and pasting do to a code: spacing, dashes, direction marks, case, other scripts' digits. */
export function normalizeCode(code: string): string {
  return code
    .normalize('NFKC')
    .replace(SEPARATORS, '')
    .replace(/\p{Nd}/gu, digitValue)
    .toUpperCase();
}
