<script lang="ts">
  import { Autocomplete, type SuggestionProvider } from '@duckboard/ui/autocomplete';
  import { Field } from '@duckboard/ui/field';

  const cities = ['Cairo', 'Cape Town', 'Lisbon', 'Lima'];

  // Stands in for a server, where a vaguer question takes longer.
  const provider: SuggestionProvider = {
    async suggest(input) {
      await new Promise((resolve) => setTimeout(resolve, 600 / input.length));
      return (
        cities.find((city) => city.toLowerCase().startsWith(input.toLowerCase()))?.slice(input.length) ?? ''
      );
    },
  };

  function acceptOnTab(event: KeyboardEvent): boolean {
    if (event.key !== 'Tab' || event.shiftKey) return false;
    event.preventDefault();
    return true;
  }
</script>

<Field label="City" hint="Type “Ca”, then press Tab." class="max-w-sm">
  <Autocomplete type="input" {provider} acceptOn={acceptOnTab} />
</Field>
