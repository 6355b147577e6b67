<script lang="ts" generics="Mode extends SelectionMode = 'single'">
  import {
    buildCalendarMonth,
    canNavigate,
    dateAdapter,
    dateForKey,
    navigate,
    selectDay,
    type MonthOptions,
    type SelectionMode,
    type SelectionValues,
  } from '@duckboard/calendar';
  import { tick } from 'svelte';
  import type { ClassValue } from 'svelte/elements';
  import { useSettings } from '../provider/settings.js';
  import CalendarDay from './calendar-day.svelte';
  import CalendarHeader from './calendar-header.svelte';
  import { firstChosenDay, toSelection } from './selection.js';

  type Props = Omit<MonthOptions<Date>, 'selection'> & {
    /** Default `single`. */
    mode?: Mode;
    /** A date, a range or a list of dates, as `mode` says. Bindable. */
    value?: SelectionValues<Date>[Mode];
    /** Called when the user chooses a day. */
    onValueChange?: (value: SelectionValues<Date>[Mode]) => void;
    /** The day that has the focus, whose month is shown. Defaults to the value, or today. Bindable. */
    month?: Date;
    class?: ClassValue;
  };

  let {
    mode,
    value = $bindable(),
    month = $bindable(),
    onValueChange,
    class: className,
    ...rest
  }: Props = $props();
  const settings = useSettings();
  const titleId = $props.id();

  let grid = $state<HTMLElement>();
  let pointedDay = $state.raw<Date>();

  const options = $derived({ ...rest, locale: rest.locale ?? settings.locale, dir: settings.dir });
  const selection = $derived(toSelection(mode ?? 'single', value));
  const cursor = $derived(
    navigate(dateAdapter, month ?? firstChosenDay(selection) ?? dateAdapter.today(), {}, options),
  );
  const view = $derived(buildCalendarMonth(dateAdapter, cursor, { ...options, selection }));
  /** The range that choosing the day under the pointer, or the focus, would complete. */
  const preview = $derived(
    selection.mode === 'range' && selection.value?.to === null
      ? selectDay<Date, 'range'>(dateAdapter, selection, pointedDay ?? cursor).value
      : null,
  );

  function isPreviewed(day: Date): boolean {
    return (
      !!preview?.to &&
      dateAdapter.compare(day, preview.from) >= 0 &&
      dateAdapter.compare(day, preview.to) <= 0
    );
  }

  async function focusDay(day: Date): Promise<void> {
    month = day;
    pointedDay = undefined;
    await tick();
    if (!grid) return;
    // A choice may have closed a popover, which has then given the focus back.
    const { activeElement, body } = grid.ownerDocument;
    if (activeElement !== body && !grid.contains(activeElement)) return;
    grid.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  function choose(day: Date): void {
    const next = selectDay<Date, SelectionMode>(dateAdapter, selection, day, options);
    if (next === selection) return;
    void focusDay(day);
    const chosen = next.value as SelectionValues<Date>[Mode];
    value = chosen;
    onValueChange?.(chosen);
  }

  function onkeydown(event: KeyboardEvent): void {
    const day =
      event.altKey || event.ctrlKey || event.metaKey
        ? undefined
        : dateForKey(dateAdapter, cursor, event, options);
    if (!day) return;
    event.preventDefault();
    void focusDay(day);
  }
</script>

<div class={['soft:w-fit select-none', className]}>
  <CalendarHeader
    {titleId}
    title={view.title}
    canStep={(step) => canNavigate(dateAdapter, cursor, step, options)}
    onStep={(step) => (month = navigate(dateAdapter, cursor, step, options))}
  />
  <table
    bind:this={grid}
    role="grid"
    aria-labelledby={titleId}
    aria-multiselectable={selection.mode !== 'single'}
    class="w-full border-separate border-spacing-y-0.5"
    {onkeydown}
    onpointerleave={() => (pointedDay = undefined)}
  >
    <thead>
      <tr>
        {#each view.weekdays as { narrow, short, long } (long)}
          <th scope="col" abbr={long} class="text-muted h-7 text-xs font-normal">
            {short.length > 4 ? narrow : short}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each view.weeks as week, row (row)}
        <tr>
          <!-- Keyed by position, so that the focused button outlives a change of month. -->
          {#each week as day, column (column)}
            <CalendarDay
              {day}
              isCursor={dateAdapter.compare(day.date, cursor) === 0}
              isPreviewed={isPreviewed(day.date)}
              onclick={() => choose(day.date)}
              onpointerenter={() => (pointedDay = day.date)}
            />
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
