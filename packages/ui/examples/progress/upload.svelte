<script lang="ts">
  import { Progress } from '@duckboard/ui/progress';
</script>

<div class="grid max-w-72 gap-4">
  <Progress label="Uploading" value={3} max={5} />
  <Progress label="Preparing" />
</div>
