import { batch } from '@duckboard/state';
import type { Item, Phase } from './item.js';
import { complete, createIntent, handleFailure, transfer, type Engine, type Step } from './steps.js';

/** The longest delay that `setTimeout` honours. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const STEPS: Partial<Record<Phase, Step>> = {
  creating_intent: createIntent,
  queued: transfer,
  completing: complete,
};

/** Starts whatever may start. Each step has slots of its own, and an item that waits to retry holds none. */
export class Scheduler {
  private readonly running = new Map<string, { step: Step; controller: AbortController }>();
  private timer?: ReturnType<typeof setTimeout>;
  private planned = false;
  private stopped = false;

  constructor(private readonly engine: Engine) {
    engine.machine.observe((before, after) => {
      if (before?.phase === after?.phase) return;
      if (before && (!after || after.phase === 'paused' || after.phase === 'canceled'))
        this.abort(before.localId);
      this.plan();
    });
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    for (const localId of this.running.keys()) this.abort(localId);
  }

  private abort(localId: string): void {
    this.running.get(localId)?.controller.abort();
    this.running.delete(localId);
  }

  private plan(): void {
    if (this.planned) return;
    this.planned = true;
    queueMicrotask(() => {
      this.planned = false;
      if (!this.stopped) batch(() => this.startDueItems());
    });
  }

  private startDueItems(): void {
    const { machine, config } = this.engine;
    const now = Date.now();
    let nextRetry = Infinity;
    let backlog = 0;
    for (const item of machine.all()) {
      const step = STEPS[item.phase];
      if (!step || this.running.has(item.localId)) continue;
      if (item.retryAt !== undefined && item.retryAt > now) {
        nextRetry = Math.min(nextRetry, item.retryAt);
        continue;
      }
      // Intents expire, so they are made only a little ahead of the queue.
      const busy = this.countRunning(step) + (step === createIntent && item.started ? backlog : 0);
      if (busy < config.maxConcurrentUploads) void this.run(step, item);
      else if (step === transfer) backlog++;
    }
    clearTimeout(this.timer);
    if (nextRetry < Infinity)
      this.timer = setTimeout(() => this.plan(), Math.min(nextRetry - now, MAX_TIMER_MS));
  }

  private countRunning(step: Step): number {
    let count = 0;
    for (const task of this.running.values()) if (task.step === step) count++;
    return count;
  }

  private async run(step: Step, item: Item): Promise<void> {
    const { localId } = item;
    const controller = new AbortController();
    this.running.set(localId, { step, controller });
    if (item.retryAt !== undefined)
      this.engine.machine.patch(localId, { retryAt: undefined, error: undefined });
    try {
      await step(this.engine, item, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) handleFailure(this.engine, localId, error);
    } finally {
      // A paused item may already be running again under another controller.
      if (!controller.signal.aborted) this.abort(localId);
      this.plan();
    }
  }
}
