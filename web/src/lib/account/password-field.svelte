<!-- @component Asks for the present password, before a sensitive change. -->
<script lang="ts">
  import { Field, Input } from '@duckboard/ui/field';
  import { texts } from './texts';

  let { value = $bindable() }: { value: string } = $props();
</script>

<Field label={texts.currentPassword}>
  <Input bind:value type="password" autocomplete="current-password" required />
</Field>
