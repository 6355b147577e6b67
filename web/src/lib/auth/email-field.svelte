<script lang="ts">
  import { Field, Input } from '@duckboard/ui/field';
  import type { ComponentProps } from 'svelte';
  import { texts } from './texts';

  let { value = $bindable(), error, ...rest }: ComponentProps<typeof Input> & { error?: string } = $props();
</script>

<!-- Not type="email": browsers refuse pasted and international forms that the server accepts. -->
<Field label={texts.email} {error}>
  <Input
    bind:value
    name="email"
    inputmode="email"
    autocomplete="username"
    autocapitalize="none"
    spellcheck="false"
    dir="ltr"
    required
    {...rest}
  />
</Field>
