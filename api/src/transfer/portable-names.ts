import type { Item } from '../platform/database/database.js';

const MAX_NAME_BYTES = 255;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Gives items paths that every file system accepts, and that differ even where case is ignored. */
export class PortableNames {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  constructor(reserved: string[] = []) {
    for (const path of reserved) this.taken.add(comparable(path));
  }

  /** `folder` is empty, or ends with a slash. */
  pathFor(folder: string, { kind, name }: Pick<Item, 'kind' | 'name'>): string {
    const safe = (kind === 'document' ? `${name}.md` : name)
      .replace(/[<>:"/\\|?*\p{Cc}]|[. ]$/gu, '_')
      .replace(RESERVED_ON_WINDOWS, '$1_');
    const extension = (kind !== 'folder' && /(?<=.)\.[^.]{1,20}$/.exec(safe)?.[0]) || '';
    const stem = safe.slice(0, safe.length - extension.length);

    const wanted = comparable(folder + safe);
    for (let number = (this.lastNumbers.get(wanted) ?? 0) + 1; ; number++) {
      const path = folder + fit(stem, `${number > 1 ? ` (${number})` : ''}${extension}`);
      if (this.taken.has(comparable(path))) continue;
      this.taken.add(comparable(path));
      this.lastNumbers.set(wanted, number);
      return path;
    }
  }
}

function comparable(path: string): string {
  return path.normalize().toUpperCase();
}

function fit(stem: string, ending: string): string {
  const characters = [...stem];
  while (Buffer.byteLength(characters.join('') + ending) > MAX_NAME_BYTES) characters.pop();
  return characters.join('') + ending;
}
