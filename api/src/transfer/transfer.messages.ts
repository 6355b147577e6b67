import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages transfer */
export const transferMessages = {
  ZIP_DAMAGED: { status: 400, detail: 'This zip is damaged, or is not a zip.' },
  ZIP_TOO_MANY_ENTRIES: { status: 413, detail: 'A zip may hold at most 10,000 entries.' },
  ZIP_TOO_LARGE: { status: 413, detail: 'A zip may hold at most 1 GiB, unpacked.' },
  IMPORT_TYPE: {
    status: 415,
    detail: 'Only .md, .txt and .zip files can be imported. Upload other files instead.',
  },
} as const;

export const transferProblem = problemsOf(transferMessages);

/**
 * Why an import left something out.
 * @duckgen messages skipReasons
 */
export const skipReasons = {
  damaged: 'Its data is damaged.',
  encrypted: 'It is encrypted, or packed in a way that cannot be read.',
  forbidden: 'You are not allowed to create it here.',
  link: 'It is a symbolic link.',
  notText: 'It does not hold text.',
  system: 'It is a system file.',
  tooDeep: 'Folders go at most 32 levels deep.',
  tooLarge: 'It is larger than a document (2 MB) or a file may be.',
  unsafePath: 'Its path leads out of the zip.',
} as const;

export type SkipReason = keyof typeof skipReasons;
