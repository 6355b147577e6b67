import { execFileSync } from 'node:child_process';
import { compileModule } from 'svelte/compiler';
import { expect, it } from 'vitest';

const APP = `
  import { flushSync } from 'svelte';
  import { atom, selector } from '@duckboard/state';
  import { reactive } from '@duckboard/state/svelte';

  const quantity = atom(1);
  const count = reactive(quantity);
  const total = reactive(selector(() => quantity.get() * 10));
  const stop = $effect.root(() => {
    $effect(() => console.log(count.current + ':' + total.current));
  });
  flushSync();
  flushSync(() => quantity.set(2));
  flushSync(() => (count.current = 3));
  stop();
  flushSync(() => quantity.set(4));`;

it('reruns a Svelte effect once for each change, until the effect ends', () => {
  // In a process of its own, since effects exist only in Svelte's browser build.
  const output = execFileSync(process.execPath, ['--conditions=browser', '--input-type=module'], {
    input: compileModule(APP, { generate: 'client' }).js.code,
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  expect(output).toBe('1:10\n2:20\n3:30\n');
});
