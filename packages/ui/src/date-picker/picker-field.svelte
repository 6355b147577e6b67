<script lang="ts">
  import CalendarIcon from '@lucide/svelte/icons/calendar';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { Button } from '../button/index.js';
  import { controlClass, useField } from '../field/control.js';
  import { Popover } from '../popover/index.js';
  import { useSettings } from '../provider/settings.js';
  import type { PickerProps } from './props.js';

  interface Props extends Pick<PickerProps, 'placeholder' | 'label' | 'clearable' | 'disabled' | 'class'> {
    open: boolean;
    /** The value in words, or nothing. */
    text?: string;
    prompt: string;
    onClear: () => void;
    children: Snippet;
  }

  let {
    open = $bindable(),
    text,
    prompt,
    placeholder,
    label,
    clearable = true,
    disabled,
    onClear,
    class: className,
    children,
  }: Props = $props();
  const settings = useSettings();
  const field = useField();

  let button = $state<HTMLElement>();
  let content = $state<HTMLElement | null>(null);
  const canClear = $derived(clearable && !!text && !disabled);

  function focusCalendar(event: Event): void {
    event.preventDefault();
    // The popover cannot take focus until it has been positioned.
    requestAnimationFrame(() => content?.querySelector<HTMLElement>('[role=grid] [tabindex="0"]')?.focus());
  }

  function clear(): void {
    button?.focus();
    onClear();
  }
</script>

<div class={['soft:w-full relative flex items-center', className]}>
  <Popover bind:open bind:ref={content} label={prompt} onOpenAutoFocus={focusCalendar} {children}>
    {#snippet trigger({ props })}
      <!-- As a combobox it is read out with both its label and its value. -->
      <button
        bind:this={button}
        {...props}
        {...field()}
        type="button"
        role="combobox"
        aria-expanded={open}
        aria-controls={open ? content?.id : undefined}
        aria-label={label ?? (field().id ? undefined : prompt)}
        {disabled}
        class={[controlClass, 'flex h-8 items-center gap-2 text-start', canClear && 'pe-8']}
      >
        <CalendarIcon class="text-muted size-3.5 shrink-0" />
        <span class={['truncate', !text && 'text-neutral-10']}>{text ?? placeholder ?? prompt}</span>
      </button>
    {/snippet}
  </Popover>
  {#if canClear}
    <Button
      variant="ghost"
      size="icon-sm"
      class="absolute end-1"
      aria-label={settings.labels.clear}
      onclick={clear}
    >
      <X class="size-3.5" />
    </Button>
  {/if}
</div>
