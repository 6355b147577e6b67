import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages files */
export const fileMessages = {
  FILE_TOO_LARGE: { status: 413, detail: 'A file may have at most {limit}.' },
  QUOTA_EXCEEDED: { status: 413, detail: 'This would take the workspace over its quota of {limit}.' },
  RANGE_NOT_SATISFIABLE: { status: 416, detail: 'That range lies outside the file.' },
} as const;

export const fileProblem = problemsOf(fileMessages);
