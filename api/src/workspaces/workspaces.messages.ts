import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages workspaces */
export const workspaceMessages = {
  OWN_TWO_FACTOR_FIRST: {
    status: 409,
    detail: 'Turn on two-factor authentication for yourself before you require it.',
  },
} as const;

export const workspaceProblem = problemsOf(workspaceMessages);
