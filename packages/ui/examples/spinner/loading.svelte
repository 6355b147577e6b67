<script lang="ts">
  import { Spinner } from '@duckboard/ui/spinner';
</script>

<Spinner label="Loading documents" />
