import { toUtc, type CivilDate } from './civil.js';
import type { Time } from './time.js';

const MAX_FORMATTERS = 32;
// Making a formatter costs far more than using one, and a month needs dozens of labels.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Always Gregorian, as the grid is, even where the locale's default calendar is not. */
export function formatParts(
  parts: CivilDate & Partial<Time>,
  options: Intl.DateTimeFormatOptions,
  locale?: string,
): string {
  const key = JSON.stringify([locale, options]);
  let formatter = formatters.get(key);
  if (!formatter) {
    if (formatters.size === MAX_FORMATTERS) formatters.clear();
    formatter = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
    formatters.set(key, formatter);
  }
  return formatter.format(toUtc(parts).setUTCHours(parts.hour ?? 0, parts.minute ?? 0, parts.second ?? 0));
}
