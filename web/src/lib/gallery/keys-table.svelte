<script lang="ts">
  import { Kbd } from '@duckboard/ui/kbd';
  import type { About } from '$examples/about';
  import { texts } from './texts';

  let { keys }: { keys: About['keys'] } = $props();
</script>

<div class="overflow-clip rounded-xl border">
  <table class="w-full">
    <thead class="bg-canvas border-b text-xs/5">
      <tr>
        <th class="w-1/2 px-4 py-2 text-start font-semibold sm:w-62">{texts.keys}</th>
        <th class="px-4 py-2 text-start font-semibold">{texts.action}</th>
      </tr>
    </thead>
    <tbody lang="en" class="divide-y">
      {#each keys as row (row.keys)}
        <tr>
          <td class="px-4 py-2.5">
            <span class="flex flex-wrap gap-1">
              {#each row.keys.split(/, (?=[A-Z])/) as key (key)}<Kbd class="h-auto! min-h-5">
                  {key}
                </Kbd>{/each}
            </span>
          </td>
          <td class="px-4 py-2.5"><bdi>{row.action}</bdi></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
