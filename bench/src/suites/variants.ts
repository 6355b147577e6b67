import { cva } from '@duckboard/variants';
import { cva as original } from 'class-variance-authority';
import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { tv } from 'tailwind-variants/lite';
import { percentile, type Figure, type Suite } from '../report.js';

type Props = Record<string, string | boolean | undefined>;
type Classes = (props: Props) => string;

const WARM_UP_ROUNDS = 5;
const ROUNDS = 41;
const PASSES = 300;

const base = 'inline-flex items-center rounded-md font-medium';
const config = {
  variants: {
    intent: { primary: 'bg-accent text-white', secondary: 'border bg-white', danger: 'bg-danger text-white' },
    size: { sm: 'h-7 px-2', md: 'h-8 px-3', lg: 'h-10 px-4' },
    disabled: { true: 'opacity-50', false: 'cursor-pointer' },
  },
  defaultVariants: { intent: 'primary', size: 'md', disabled: false },
  compoundVariants: [
    { intent: 'primary', size: 'lg', class: 'uppercase' },
    { intent: ['primary', 'danger'], disabled: false, class: 'shadow' },
  ],
};
const combinations: Props[] = ['primary', 'secondary', 'danger', undefined].flatMap((intent) =>
  ['sm', 'md', 'lg', undefined].flatMap((size) =>
    [true, false].map((disabled) => ({ intent, size, disabled })),
  ),
);

const ours = cva(base, config as never) as Classes;
const theirs = original(base, config as never) as Classes;
const lite = tv({ base, ...config } as never) as unknown as Classes;

function nanosecondsPerCall(classes: Classes, calls: Props[], expectedLength: number): number {
  let length = 0;
  const started = performance.now();
  for (let pass = 0; pass < PASSES; pass++) for (const props of calls) length += classes(props).length;
  const elapsed = performance.now() - started;
  assert.equal(length, expectedLength * PASSES);
  return (elapsed * 1e6) / (PASSES * calls.length);
}

function race(label: string, calls: Props[]): Figure[] {
  assert.deepEqual(calls.map(ours), calls.map(theirs));
  assert.deepEqual(calls.map(lite), calls.map(theirs));
  const length = calls.map(theirs).join('').length;
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => ({
    our: nanosecondsPerCall(ours, calls, length),
    their: nanosecondsPerCall(theirs, calls, length),
    lite: nanosecondsPerCall(lite, calls, length),
  })).slice(WARM_UP_ROUNDS);
  const median = (lane: 'our' | 'their' | 'lite'): number =>
    percentile(
      rounds.map((round) => round[lane]),
      0.5,
    );
  const ratio = median('their') / median('our');
  return [
    {
      name: `${label}: cva`,
      value: `${median('our').toFixed(0)} ns, ${ratio.toFixed(1)}x`,
      target: { aim: "7x class-variance-authority's rate", met: ratio >= 7 },
    },
    { name: `${label}: class-variance-authority`, value: `${median('their').toFixed(0)} ns` },
    { name: `${label}: tailwind-variants/lite`, value: `${median('lite').toFixed(0)} ns` },
  ];
}

function heapGrowth(): Figure {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc') as () => void;
  const heapUsed = (): number => {
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const options = Object.fromEntries(
    Array.from({ length: 500 }, (_, index) => [`v${index}`, `class-${index}`]),
  );
  const cell = cva('cell', { variants: { row: options, column: options } });

  const before = heapUsed();
  for (const row of Object.keys(options)) {
    for (const column of Object.keys(options)) cell({ row, column, class: row + column });
  }
  const kilobytes = (heapUsed() - before) / 1000;
  // Still in use, so its cache cannot have been collected.
  assert.equal(cell({ row: 'v1' }), 'cell class-1');
  return {
    name: 'heap growth after 250,000 different calls',
    value: `${kilobytes.toFixed(0)} KB`,
    target: { aim: 'under 1 MB', met: kilobytes < 1000 },
  };
}

const suite: Suite = async () => [
  ...race('32 combinations', combinations),
  ...race(
    'with a class',
    combinations.map((props, index) => ({ ...props, class: `mt-${index}` })),
  ),
  heapGrowth(),
];
export default suite;
