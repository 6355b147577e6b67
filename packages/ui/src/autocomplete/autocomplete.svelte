<script lang="ts">
  import type { HTMLAttributes, HTMLInputAttributes, HTMLTextareaAttributes } from 'svelte/elements';
  import { controlClass, useField } from '../field/control.js';
  import { useSettings } from '../provider/settings.js';
  import type { SuggestionProvider } from './provider.js';
  import { isForwardArrow, Suggestion, type TextControl } from './suggestion.svelte.js';

  interface Props
    extends
      HTMLAttributes<TextControl>,
      Omit<HTMLInputAttributes, keyof HTMLAttributes<TextControl> | 'type' | 'value'>,
      Pick<HTMLTextareaAttributes, 'rows' | 'cols' | 'wrap'> {
    /** The whole text. Bindable. */
    value?: string;
    /** Supplies the text to append, at once or later. */
    provider: SuggestionProvider;
    /** Whether a key accepts the suggestion. Default: the arrow that points past the end of the text. */
    acceptOn?: (event: KeyboardEvent) => boolean;
    /** Default `textarea`. */
    type?: 'input' | 'textarea';
    /** Attributes for the layer that shows the suggestion. */
    ghostProps?: HTMLAttributes<HTMLDivElement>;
    /** The input or textarea. Bindable. */
    ref?: TextControl | null;
  }

  let {
    value = $bindable(),
    ref = $bindable(),
    provider,
    acceptOn = isForwardArrow,
    type = 'textarea',
    ghostProps,
    class: className,
    dir,
    ...rest
  }: Props = $props();
  const settings = useSettings();
  const field = useField();
  const suggestion = new Suggestion({
    value: () => value ?? '',
    provider: () => provider,
    acceptOn: () => acceptOn,
  });

  let ghost = $state<HTMLElement>();
  const flow = $derived([
    type === 'input' ? 'whitespace-pre' : 'whitespace-pre-wrap wrap-break-word [scrollbar-gutter:stable]',
    // A ligature such as “fi” would join the suggestion's first letter to the invisible text.
    '[font-variant-ligatures:none]',
  ]);
  const attributes = $derived({
    'aria-autocomplete': 'inline' as const,
    autocomplete: 'off' as const,
    class: ['block w-full min-w-0 resize-none bg-transparent outline-hidden', flow],
    ...field(),
    ...rest,
  });

  function alignGhost(): void {
    if (ref) ghost?.scrollTo(ref.scrollLeft, ref.scrollTop);
  }

  $effect(() => {
    if (suggestion.suffix) alignGhost();
  });
</script>

<div
  {dir}
  class={[
    controlClass,
    'soft:py-1.25 outline-accent-text -outline-offset-1 has-focus-visible:outline-2',
    'has-aria-invalid:border-danger has-aria-invalid:outline-danger has-disabled:bg-neutral-3',
    className,
  ]}
  onscrollcapture={(event) => event.target === ref && alignGhost()}
>
  <div class="relative">
    {#if type === 'input'}
      <input bind:this={ref} bind:value {...attributes} {@attach suggestion.follow} />
    {:else}
      <textarea bind:this={ref} bind:value rows={3} {...attributes} {@attach suggestion.follow}></textarea>
    {/if}
    {#if suggestion.suffix}
      <!-- An invisible copy of the text puts the suggestion where the caret is. A tap on it accepts. -->
      <div
        bind:this={ghost}
        aria-hidden="true"
        {...ghostProps}
        class={[
          'soft:text-neutral-10 pointer-events-none absolute inset-0 overflow-hidden',
          flow,
          ghostProps?.class,
        ]}
        onmousedown={(event) => event.preventDefault()}
        onclick={() => suggestion.accept()}
      >
        <span class="invisible">{value}</span><span
          data-suggestion
          class="pointer-coarse:pointer-events-auto"
        >
          {suggestion.suffix}
        </span>
      </div>
    {/if}
  </div>
  <span class="sr-only" aria-live="polite">
    {suggestion.suffix && settings.labels.suggestion(suggestion.suffix)}
  </span>
</div>
