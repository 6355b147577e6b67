<script lang="ts">
  import { DatePicker } from '@duckboard/ui/date-picker';
  import type { ComponentProps } from 'svelte';
  import { END_OF_DAY } from './expiry';
  import { terms } from './texts';

  let { value = $bindable(), ...rest }: ComponentProps<typeof DatePicker> = $props();
</script>

<DatePicker bind:value fromDate={new Date()} defaultTime={END_OF_DAY} placeholder={terms.never} {...rest} />
