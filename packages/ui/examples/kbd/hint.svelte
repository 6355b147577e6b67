<script lang="ts">
  import { Kbd } from '@duckboard/ui/kbd';
</script>

<p>Press <Kbd>Ctrl+K</Kbd> to search.</p>
