<script lang="ts">
  const STEPS = Array.from({ length: 12 }, (_, index) => index + 1);
  const HUES = ['accent', 'success', 'warning', 'danger'];
</script>

<div lang="en" dir="ltr" class="text-muted space-y-4 font-mono text-xs/5">
  <div>
    <div class="flex h-14 overflow-clip rounded-lg border">
      {#each STEPS as step (step)}<div class="flex-1" style:background="var(--neutral-{step})"></div>{/each}
    </div>
    <p class="mt-1 flex justify-between"><span>--neutral-1</span><span>--neutral-12</span></p>
  </div>
  <div class="grid grid-cols-2 gap-4 sm:grid-cols-4">
    {#each HUES as hue (hue)}
      <div>
        <div class="flex h-14 overflow-clip rounded-lg border">
          {#each [`${hue}-soft`, hue, `${hue}-text`] as colour (colour)}
            <div class="flex-1" style:background="var(--{colour})" title="--{colour}"></div>
          {/each}
        </div>
        <p class="mt-1">--{hue}</p>
      </div>
    {/each}
  </div>
</div>
