import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages instance */
export const instanceMessages = {
  OWN_ACCOUNT: { status: 409, detail: 'Another administrator has to do this to your account.' },
  SOLE_OWNER: {
    status: 409,
    detail: 'This person is the only owner of a workspace. Disable the account instead.',
  },
} as const;

export const instanceProblem = problemsOf(instanceMessages);
