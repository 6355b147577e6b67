import { problemsOf } from '../platform/errors/problem.js';

/** @duckgen messages policies */
export const policyMessages = {
  NAMED_BY_POLICY: { status: 409, detail: 'The policy "{name}" depends on this. Change the policy first.' },
} as const;

export const policyProblem = problemsOf(policyMessages);
