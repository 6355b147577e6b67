<script lang="ts">
  import { DatePicker, DateRangePicker, type DateRange } from '@duckboard/ui/date-picker';
  import { Field } from '@duckboard/ui/field';

  const today = new Date();
  let due = $state<Date | null>(null);
  let expiry = $state<Date | null>(null);
  let period = $state<DateRange | null>(null);
</script>

<div class="grid max-w-72 gap-4">
  <Field label="Due"><DatePicker bind:value={due} /></Field>
  <Field label="Link expires">
    <DatePicker
      bind:value={expiry}
      fromDate={today}
      withTime
      defaultTime={{ hour: 23, minute: 59 }}
      placeholder="Never"
    />
  </Field>
  <Field label="Period"><DateRangePicker bind:value={period} toDate={today} placeholder="All time" /></Field>
</div>
