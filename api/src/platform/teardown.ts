/** Undoes steps in reverse order, once, however often it is asked. */
export class Teardown {
  private readonly steps: (() => unknown)[] = [];
  private running?: Promise<void>;

  add(step: () => unknown): void {
    this.steps.unshift(step);
  }

  run(): Promise<void> {
    return (this.running ??= this.runSteps());
  }

  private async runSteps(): Promise<void> {
    for (const step of this.steps) {
      try {
        await step();
      } catch (error) {
        // The later steps still have to run, or PostgreSQL would be left behind.
        console.error(error);
      }
    }
  }
}
