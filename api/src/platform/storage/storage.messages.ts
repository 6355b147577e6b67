import { problemsOf } from '../errors/problem.js';

/** @duckgen messages storage */
export const storageMessages = {
  SIZE_MISMATCH: { status: 400, detail: 'Expected {expected} bytes, and got another number.' },
  UPLOAD_INCOMPLETE: { status: 409, detail: 'Not all of the file has arrived yet.' },
  UPLOAD_CLOSED: { status: 409, detail: 'This upload takes no more bytes.' },
  STORAGE_FULL: { status: 507, detail: "The server's disk is full. Nothing that was stored is harmed." },
} as const;

export const storageProblem = problemsOf(storageMessages);
