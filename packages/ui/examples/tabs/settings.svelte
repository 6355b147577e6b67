<script lang="ts">
  import { Tabs } from '@duckboard/ui/tabs';

  const tabs = [
    { value: 'members', label: 'Members' },
    { value: 'groups', label: 'Groups' },
    { value: 'billing', label: 'Billing', disabled: true },
  ];
</script>

<Tabs label="Settings" {tabs}>
  {#snippet children(value)}<p>This workspace has no {value} yet.</p>{/snippet}
</Tabs>
