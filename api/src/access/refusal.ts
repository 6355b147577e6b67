import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Problem } from '../platform/errors/problem.js';
import { ProblemFilter } from '../platform/errors/problem.filter.js';
import { Journal, type Author, type Entry } from '../platform/journal/journal.js';

/** A "no" from the access rules, on its way to the audit log and then to the caller. */
export class Refusal extends Error {
  constructor(
    readonly problem: Problem,
    readonly attempt: { chain: string; author: Author; permission: string; target?: Entry['target'] },
  ) {
    super(problem.message);
  }
}

/** Records the refusal here, after the transaction that met it has rolled back. */
@Catch(Refusal)
export class RefusalFilter implements ExceptionFilter {
  constructor(
    private readonly journal: Journal,
    private readonly problems: ProblemFilter,
  ) {}

  async catch({ problem, attempt }: Refusal, host: ArgumentsHost): Promise<void> {
    const { chain, author, permission, target } = attempt;
    const entry: Entry = { action: 'access.refused', target, details: { permission, reason: problem.code } };
    const outcome: unknown = await this.journal.record(chain, author, entry).catch((error: unknown) => error);
    this.problems.catch(outcome ?? problem, host);
  }
}
