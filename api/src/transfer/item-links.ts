import { posix } from 'node:path';
import type { ItemKind } from '../platform/database/database.js';
import { rewriteLinks } from './markdown-links.js';

const ITEM_LINK = /^\/(?:items\/([\da-f-]{36})|api\/files\/([\da-f-]{36})\/content)(#.*)?$/;
/** Marks a link to a file's page, which would otherwise come back as a link to its bytes. */
const PAGE_OF_FILE = '#details';

export interface Located {
  id: string;
  kind: ItemKind;
  path: string;
}

/** Turns links to exported items into relative paths, which work in any Markdown viewer. */
export function toRelativeLinks(markdown: string, from: string, byId: Map<string, Located>): string {
  return rewriteLinks(markdown, (destination) => {
    const [, pageId, bytesId, fragment = ''] = ITEM_LINK.exec(destination) ?? [];
    const target = byId.get(pageId ?? bytesId ?? '');
    if (!target) return undefined;
    const relative = posix.relative(posix.dirname(`/${from}`), `/${target.path}`) || '.';
    const encoded = encodeURI(relative).replace(/[#()']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
    return encoded + (pageId && target.kind === 'file' ? PAGE_OF_FILE : fragment);
  });
}

/** Turns relative paths into links to the imported items, which survive renames and moves. */
export function toItemLinks(
  markdown: string,
  from: string,
  find: (path: string) => Located | undefined,
): string {
  return rewriteLinks(markdown, (destination) => {
    const [, path, fragment = ''] = /^([^#?]+)(?:\?[^#]*)?(#.*)?$/.exec(destination) ?? [];
    if (!path || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path)) return undefined;
    const resolve = (spelling: string): Located | undefined =>
      find(
        posix
          .resolve(posix.dirname(`/${from}`), spelling.replaceAll('\\', '/'))
          .slice(1)
          .normalize(),
      );
    const target = resolve(decoded(path)) ?? resolve(path) ?? resolve(`${decoded(path)}.md`);
    if (!target) return undefined;
    if (target.kind !== 'file') return `/items/${target.id}${fragment}`;
    return fragment === PAGE_OF_FILE ? `/items/${target.id}` : `/api/files/${target.id}/content${fragment}`;
  });
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
