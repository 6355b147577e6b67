import { fillPath, type Item } from '@duckboard/client';

export function contentUrl(id: string, version: number): string {
  return `${fillPath('/api/files/:id/content', { id })}?version=${version}`;
}

/** A file as it is, at its newest unless a version is given; a document as Markdown; a folder as a zip. */
export function downloadUrl({ id, kind }: Item, version?: number): string {
  if (kind !== 'file') return fillPath('/api/items/:id/download', { id });
  return `${fillPath('/api/files/:id/content', { id })}?download=true${version ? `&version=${version}` : ''}`;
}
