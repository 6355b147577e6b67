import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages sessions */
export const sessionMessages = {
  AUTH_REQUIRED: { status: 401, detail: 'Sign in to continue.' },
  SESSION_ENDED: { status: 401, detail: 'This device has been signed out. Sign in again.' },
} as const;

export const sessionProblem = problemsOf(sessionMessages);
