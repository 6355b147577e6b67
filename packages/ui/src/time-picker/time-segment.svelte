<script lang="ts">
  import { flushSync } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { digitsIn, focusNextSegment, followArrow, segmentClass } from './segment.js';

  interface Props extends HTMLInputAttributes {
    value: number;
    range: [min: number, max: number];
    onStep: (direction: 1 | -1) => void;
    onSet: (value: number) => void;
  }

  let { value, range, onStep, onSet, ...rest }: Props = $props();

  let input: HTMLInputElement;
  /** A first digit waits here, since on its own it might break the bounds. */
  let typed = $state('');
  const text = $derived((typed || String(value)).padStart(2, '0'));

  function commit(): void {
    if (typed) onSet(Number(typed));
    typed = '';
  }

  // An input rather than a key handler, because on-screen keyboards report text but not keys.
  function oninput(event: Event): void {
    const { data } = event as InputEvent;
    typed = data ? (typed + digitsIn(data)).slice(0, 2) : '';
    const isComplete = typed.length === 2 || Number(typed) * 10 > range[1];
    if (isComplete) commit();
    flushSync();
    input.value = text;
    if (isComplete) focusNextSegment(input, 1);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: Element }): void {
    if (/^(Arrow|Enter|Home|End)/.test(event.key)) commit();
    if (event.key === 'Home' || event.key === 'End') onSet(range[event.key === 'Home' ? 0 : 1]);
    followArrow(event, onStep);
  }
</script>

<input
  bind:this={input}
  role="spinbutton"
  inputmode="numeric"
  autocomplete="off"
  aria-valuenow={value}
  aria-valuemin={range[0]}
  aria-valuemax={range[1]}
  class={[segmentClass, 'w-6']}
  value={text}
  {...rest}
  {oninput}
  {onkeydown}
  onblur={commit}
/>
