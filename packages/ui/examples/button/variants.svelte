<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import Plus from '@lucide/svelte/icons/plus';
</script>

<div class="flex flex-wrap items-center gap-2">
  <Button variant="primary"><Plus /> New document</Button>
  <Button>Import</Button>
  <Button variant="ghost">Cancel</Button>
  <Button variant="danger">Delete</Button>
  <Button variant="link" href="#help">Learn more</Button>
  <Button loading>Saving</Button>
  <Button disabled>Publish</Button>
</div>
