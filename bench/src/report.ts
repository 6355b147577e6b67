/** One measured figure. `target` states the aim and whether this run met it. */
export interface Figure {
  name: string;
  value: string;
  target?: { aim: string; met: boolean };
}

/** Every file in `suites/` exports one of these as its default. */
export type Suite = () => Promise<Figure[]>;

export function printFigures(figures: Figure[]): void {
  const width = Math.max(...figures.map(({ name }) => name.length));
  for (const { name, value, target } of figures) {
    const verdict = target ? `  [${target.met ? 'met' : 'MISSED'}: ${target.aim}]` : '';
    console.log(`  ${name.padEnd(width)}  ${value}${verdict}`);
  }
}

/** The value that `fraction` of the samples do not exceed: 0.5 is the median. */
export function percentile(samples: number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(sorted.length * fraction) - 1)] ?? NaN;
}
