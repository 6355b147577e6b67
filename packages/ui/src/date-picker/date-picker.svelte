<script lang="ts">
  import { dateAdapter, type Time } from '@duckboard/calendar';
  import { Button } from '../button/index.js';
  import { Calendar } from '../calendar/index.js';
  import { useSettings } from '../provider/settings.js';
  import { TimePicker } from '../time-picker/index.js';
  import PickerField from './picker-field.svelte';
  import type { PickerProps } from './props.js';

  interface Props extends PickerProps {
    /** Bindable. */
    value?: Date | null;
    /** Called when the user chooses or clears. */
    onValueChange?: (value: Date | null) => void;
    /** Lets the user set the time too. */
    withTime?: boolean;
    /** The time that a chosen day gets. Default midnight; an expiry might use 23:59. */
    defaultTime?: Time;
    /** Defaults to the locale's. */
    hourCycle?: 12 | 24;
  }

  let {
    value = $bindable(),
    onValueChange,
    withTime,
    defaultTime = { hour: 0, minute: 0 },
    hourCycle,
    fromDate,
    toDate,
    disabledDates,
    ...rest
  }: Props = $props();
  const settings = useSettings();

  let open = $state(false);
  let time = $derived(withTime && value ? dateAdapter.getTime(value) : defaultTime);
  const format: Intl.DateTimeFormatOptions = $derived({
    dateStyle: 'medium',
    timeStyle: withTime ? 'short' : undefined,
    hourCycle: hourCycle && (hourCycle === 12 ? 'h12' : 'h23'),
  });

  function change(day: Date | null): void {
    const next = day && dateAdapter.setTime(day, time);
    value = next;
    onValueChange?.(next);
    if (!withTime) open = false;
  }
</script>

<PickerField
  bind:open
  text={value ? dateAdapter.format(value, format, settings.locale) : undefined}
  prompt={settings.labels.pickDate}
  onClear={() => change(null)}
  {...rest}
>
  <Calendar {value} {fromDate} {toDate} disabled={disabledDates} fixedWeeks onValueChange={change} />
  {#if withTime}
    <div class="mt-2 flex items-center justify-between gap-2 border-t pt-3">
      <TimePicker bind:value={time} {hourCycle} onValueChange={() => value && change(value)} />
      <Button onclick={() => (open = false)}>{settings.labels.done}</Button>
    </div>
  {/if}
</PickerField>
