/** The address of a link to an item, even where an excerpt ends inside it. */
const ADDRESS = /(?<=\])\(\/(?:items|api\/files)\/[\w/-]*(?:\)|(?=…?$))/g;

/** Markdown source to be read rather than edited: its links keep their text and lose their ids. */
export function withoutIds(source: string): string {
  return source.replace(ADDRESS, '');
}
