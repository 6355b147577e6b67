import type { AuditEntry } from './audit.schemas.js';

const COLUMNS = [
  'sequence',
  'at',
  'action',
  'actorName',
  'actorId',
  'ip',
  'targetType',
  'targetName',
  'targetId',
  'details',
  'hash',
] as const;

// Spreadsheets skip leading blanks, take the wide forms of these signs too, and may split a cell at ; or a tab.
const FORMULA_START = /(^|[;\t\r\n])(?=[\s\p{Cf}"]*[=+\-@＝＋－＠])/gu;

export async function* csvLines(batches: AsyncIterable<AuditEntry[]>): AsyncGenerator<string> {
  // The byte order mark makes Excel read UTF-8.
  yield `\uFEFF${COLUMNS.join(',')}\r\n`;
  for await (const batch of batches) {
    yield batch.map((entry) => `${COLUMNS.map((column) => cell(entry[column])).join(',')}\r\n`).join('');
  }
}

function cell(value: AuditEntry[keyof AuditEntry]): string {
  const text = value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
  return `"${text.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}
