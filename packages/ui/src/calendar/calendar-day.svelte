<script lang="ts">
  import type { CalendarDay } from '@duckboard/calendar';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { dayVariants } from './variants.js';

  interface Props extends HTMLButtonAttributes {
    day: CalendarDay<Date>;
    isCursor: boolean;
    isPreviewed: boolean;
  }

  let { day, isCursor, isPreviewed, ...rest }: Props = $props();

  const tone = $derived.by(() => {
    if (day.isSelected && !day.isRangeMiddle) return 'chosen';
    if (day.isDisabled) return 'disabled';
    if (day.isRangeMiddle || isPreviewed) return 'spanned';
    return day.isOutside ? 'outside' : 'plain';
  });
  const isInRange = $derived(day.isRangeStart || day.isRangeMiddle || day.isRangeEnd || isPreviewed);
</script>

{#if day.isHidden}
  <td class="h-8 p-0 pointer-coarse:h-10"></td>
{:else}
  <td
    role="gridcell"
    aria-selected={day.isSelected}
    class={[
      'p-0 first:rounded-s-md last:rounded-e-md',
      isInRange && 'bg-accent-soft',
      day.isRangeStart && 'rounded-s-md',
      day.isRangeEnd && 'rounded-e-md',
    ]}
  >
    <button
      type="button"
      tabindex={isCursor ? 0 : -1}
      aria-label={day.label}
      aria-current={day.isToday ? 'date' : undefined}
      aria-disabled={day.isDisabled || undefined}
      data-date={day.key}
      data-outside={day.isOutside || undefined}
      data-selected={day.isSelected || undefined}
      data-range={day.isRangeStart
        ? 'start'
        : day.isRangeEnd
          ? 'end'
          : day.isRangeMiddle
            ? 'middle'
            : undefined}
      class={dayVariants({ tone, today: day.isToday })}
      {...rest}
    >
      {day.text}
    </button>
  </td>
{/if}
