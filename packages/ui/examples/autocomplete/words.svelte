<script lang="ts">
  import { Autocomplete, DefaultSuggestionProvider } from '@duckboard/ui/autocomplete';
  import { Field } from '@duckboard/ui/field';

  const provider = new DefaultSuggestionProvider([
    'agreement',
    'confidential',
    'indemnity',
    'jurisdiction',
    'اتفاقية',
  ]);
  let clause = $state('');
</script>

<Field
  label="Clause"
  hint="Type “conf”, then press the forward arrow or tap the suggestion."
  class="max-w-sm"
>
  <Autocomplete bind:value={clause} {provider} />
</Field>
