<script lang="ts">
  import { Badge } from '@duckboard/ui/badge';
</script>

<div class="flex flex-wrap gap-2">
  <Badge>Viewer</Badge>
  <Badge variant="accent">Owner</Badge>
  <Badge variant="success">Verified</Badge>
  <Badge variant="warning">Expires soon</Badge>
  <Badge variant="danger">Revoked</Badge>
</div>
