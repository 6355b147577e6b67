<script lang="ts">
  import InstancePanel from '$lib/instance/instance-panel.svelte';
  import StandalonePage from '$lib/settings/standalone-page.svelte';
  import { titles } from '$lib/settings/titles';
</script>

<StandalonePage title={titles.instance}><InstancePanel /></StandalonePage>
