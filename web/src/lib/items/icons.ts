import type { Item } from '@duckboard/client';
import File from '@lucide/svelte/icons/file';
import FileImage from '@lucide/svelte/icons/file-image';
import FileText from '@lucide/svelte/icons/file-text';
import Folder from '@lucide/svelte/icons/folder';
import FolderLock from '@lucide/svelte/icons/folder-lock';
import type { Component } from 'svelte';

type Described = Pick<Item, 'kind'> & Partial<Pick<Item, 'restricted' | 'mimeType'>>;

export function iconOf({ kind, restricted, mimeType }: Described): Component<{ class?: string }> {
  if (kind === 'folder') return restricted ? FolderLock : Folder;
  if (kind === 'document') return FileText;
  return mimeType?.startsWith('image/') ? FileImage : File;
}
