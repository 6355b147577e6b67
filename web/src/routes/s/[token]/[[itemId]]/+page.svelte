<script lang="ts">
  import SharePage from '$lib/shares/share-page.svelte';

  let { params } = $props();
</script>

<SharePage token={params.token} itemId={params.itemId} />
