import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { getFileNameLowLevel, type Entry } from 'yauzl';

const UNICODE_PATH_FIELD = 0x7075;
const WESTERN = 'cp850';

/** The code page in which Windows writes a zip's names, by its language. */
const CODE_PAGES: [language: RegExp, codePage: string][] = [
  [/^ar\b/, 'cp720'],
  [/^ja\b/, 'shift_jis'],
  [/^zh-(tw|hk|mo|hant)\b/, 'big5'],
  [/^zh\b/, 'gbk'],
  [/^ko\b/, 'cp949'],
  [/^(ru|uk|be|bg)\b/, 'cp866'],
  [/^(pl|cs|sk|hu|ro|hr|sl)\b/, 'cp852'],
  [/^el\b/, 'cp737'],
  [/^he\b/, 'cp862'],
  [/^th\b/, 'cp874'],
  [/^tr\b/, 'cp857'],
];

/** A zip does not name its code page, so the sender's `Accept-Language` is the best guess. */
export function codePageFor(languages = ''): string {
  for (const tag of languages.toLowerCase().split(',')) {
    const found = CODE_PAGES.find(([language]) => language.test(tag.trim()));
    if (found) return found[1];
  }
  return WESTERN;
}

/** A Mac writes UTF-8 without saying so, and decomposes accents. Windows writes its old code page, and backslashes. */
export function nameOf(entry: Entry, codePage: string): string {
  return decoded(entry, codePage).replaceAll('\\', '/').normalize();
}

function decoded({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry, codePage: string): string {
  if (extraFields.some(({ id }) => id === UNICODE_PATH_FIELD))
    return getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true);
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  const guess = iconv.decode(fileNameRaw, codePage);
  return guess.includes('\ufffd') ? iconv.decode(fileNameRaw, WESTERN) : guess;
}
