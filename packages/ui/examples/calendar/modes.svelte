<script lang="ts">
  import { Calendar, type DateRange } from '@duckboard/ui/calendar';

  let day = $state<Date | null>(new Date(2027, 0, 31));
  let range = $state<DateRange | null>({ from: new Date(2027, 2, 9), to: new Date(2027, 2, 18) });
  let days = $state<readonly Date[]>([new Date(2027, 4, 4), new Date(2027, 4, 12)]);

  const isWeekend = (date: Date): boolean => date.getDay() % 6 === 0;
</script>

<div class="flex flex-wrap items-start gap-8">
  <section aria-label="One day"><Calendar bind:value={day} /></section>
  <section aria-label="A range"><Calendar mode="range" bind:value={range} /></section>
  <section aria-label="Working days in May">
    <Calendar
      mode="multi"
      bind:value={days}
      fromDate={new Date(2027, 4, 1)}
      toDate={new Date(2027, 4, 31)}
      disabled={isWeekend}
      showOutsideDays={false}
    />
  </section>
</div>
