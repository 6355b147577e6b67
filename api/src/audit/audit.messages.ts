import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages audit */
export const auditMessages = {
  CHECKPOINT_INVALID: {
    status: 400,
    detail: 'This is not a checkpoint that this server signed for this log.',
  },
  AUDIT_BROKEN: {
    status: 409,
    detail: 'The log does not verify at entry {sequence}, so it will not be signed.',
  },
} as const;

export const auditProblem = problemsOf(auditMessages);
