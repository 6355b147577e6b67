<script lang="ts">
  import type { Step } from '@duckboard/calendar';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right';
  import { Button } from '../button/index.js';
  import { useSettings } from '../provider/settings.js';

  interface Props {
    title: string;
    titleId: string;
    canStep: (step: Step) => boolean;
    onStep: (step: Step) => void;
  }

  let { title, titleId, canStep, onStep }: Props = $props();
  const settings = useSettings();
</script>

{#snippet stepper(label: string, Icon: typeof ChevronLeft, step: Step)}
  <!-- Not `disabled`, which would drop the focus on reaching the last month. -->
  <Button
    variant="ghost"
    size="icon-sm"
    aria-label={label}
    aria-disabled={!canStep(step)}
    class="aria-disabled:opacity-35 pointer-coarse:size-8"
    onclick={() => canStep(step) && onStep(step)}
  >
    <Icon class="rtl:-scale-x-100" />
  </Button>
{/snippet}

<div class="flex items-center pb-1">
  {@render stepper(settings.labels.previousYear, ChevronsLeft, { years: -1 })}
  {@render stepper(settings.labels.previousMonth, ChevronLeft, { months: -1 })}
  <div id={titleId} aria-live="polite" class="flex-1 text-center font-medium whitespace-nowrap">{title}</div>
  {@render stepper(settings.labels.nextMonth, ChevronRight, { months: 1 })}
  {@render stepper(settings.labels.nextYear, ChevronsRight, { years: 1 })}
</div>
