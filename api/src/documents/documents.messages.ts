import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages documents */
export const documentMessages = {
  EDIT_CONFLICT: { status: 409, detail: 'Someone else has changed the same lines. Nothing was saved.' },
  BASE_VERSION_GONE: {
    status: 409,
    detail: 'The version that you began from is no longer kept. Send it as baseContent.',
  },
  DOCUMENT_TOO_LARGE: { status: 413, detail: 'A document holds at most 2 MB.' },
} as const;

export const documentProblem = problemsOf(documentMessages);
