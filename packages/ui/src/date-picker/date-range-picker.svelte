<script lang="ts">
  import { Calendar, type DateRange } from '../calendar/index.js';
  import { useSettings } from '../provider/settings.js';
  import PickerField from './picker-field.svelte';
  import type { PickerProps } from './props.js';

  interface Props extends PickerProps {
    /** Changes only once both days are chosen. Bindable. */
    value?: DateRange | null;
    /** Called when the user completes a range or clears it. */
    onValueChange?: (value: DateRange | null) => void;
  }

  let { value = $bindable(), onValueChange, fromDate, toDate, disabledDates, ...rest }: Props = $props();
  const settings = useSettings();

  let open = $state(false);
  /** Follows the value, and closing the popover forgets half a range. */
  let draft = $derived(open ? value : null);
  const formatter = $derived(
    new Intl.DateTimeFormat(settings.locale, { dateStyle: 'medium', calendar: 'gregory' }),
  );

  function change(range: DateRange | null): void {
    if (range && !range.to) {
      draft = range;
      return;
    }
    value = range;
    onValueChange?.(range);
    open = false;
  }
</script>

<PickerField
  bind:open
  text={value ? formatter.formatRange(value.from, value.to ?? value.from) : undefined}
  prompt={settings.labels.pickDates}
  onClear={() => change(null)}
  {...rest}
>
  <Calendar
    mode="range"
    value={draft ?? value}
    {fromDate}
    {toDate}
    disabled={disabledDates}
    fixedWeeks
    onValueChange={change}
  />
</PickerField>
