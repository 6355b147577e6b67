/** A folder on the user's computer, whether it was dropped or picked. */
export interface LocalFolder {
  name: string;
  read(): Promise<{ files: File[]; folders: LocalFolder[]; unreadable: string[] }>;
}

/** What macOS and Windows leave in folders, unseen by the user. */
const SYSTEM_FILE = /^(\.DS_Store|\._.+|Thumbs\.db|desktop\.ini)$/i;

/** A chooser gives a flat list, in which each file knows its path. */
export function pickedFolder(all: File[], name = '', depth = 0): LocalFolder {
  async function read(): ReturnType<LocalFolder['read']> {
    const files: File[] = [];
    const below = new Map<string, File[]>();
    for (const file of all) {
      const folder = file.webkitRelativePath.split('/').slice(0, -1)[depth];
      if (folder !== undefined) (below.get(folder) ?? below.set(folder, []).get(folder))?.push(file);
      else if (depth === 0 || !SYSTEM_FILE.test(file.name)) files.push(file);
    }
    const folders = [...below].map(([folder, inside]) => pickedFolder(inside, folder, depth + 1));
    return { files, folders, unreadable: [] };
  }
  return { name, read };
}

export function droppedFolder(dropped: (File | FileSystemEntry)[]): LocalFolder {
  return { name: '', read: () => sort(dropped) };
}

async function sort(contents: (File | FileSystemEntry)[]): ReturnType<LocalFolder['read']> {
  const sorted: Awaited<ReturnType<LocalFolder['read']>> = { files: [], folders: [], unreadable: [] };
  for (const entry of contents) {
    const { name } = entry;
    if (entry instanceof File) sorted.files.push(entry);
    else if (entry.isDirectory) {
      sorted.folders.push({
        name,
        read: async () => sort(await entriesOf(entry as FileSystemDirectoryEntry)),
      });
    } else if (!SYSTEM_FILE.test(name)) {
      const file = await new Promise<File | undefined>((resolve) =>
        (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
      );
      if (file) sorted.files.push(file);
      else sorted.unreadable.push(name);
    }
  }
  return sorted;
}

/** Chromium gives a hundred entries at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}
