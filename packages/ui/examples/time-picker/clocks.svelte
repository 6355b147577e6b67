<script lang="ts">
  import { Field } from '@duckboard/ui/field';
  import { TimePicker, type Time } from '@duckboard/ui/time-picker';

  let reminder = $state<Time>({ hour: 11, minute: 30, second: 0 });
  let meeting = $state<Time>({ hour: 10, minute: 15 });
</script>

<div class="flex flex-wrap gap-8">
  <Field label="Reminder" hint="Hour {reminder.hour} of the day">
    <TimePicker label="Reminder" bind:value={reminder} hourCycle={12} showSeconds />
  </Field>
  <Field label="Meeting" hint="Quarter hours, from 09:00 to 17:00">
    <TimePicker
      label="Meeting"
      bind:value={meeting}
      hourCycle={24}
      steps={{ minute: 15 }}
      min={{ hour: 9, minute: 0 }}
      max={{ hour: 17, minute: 0 }}
    />
  </Field>
</div>
