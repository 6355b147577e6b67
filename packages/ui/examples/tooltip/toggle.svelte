<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Tooltip, TooltipContent, TooltipProvider, TooltipTrigger } from '@duckboard/ui/tooltip';

  let isWatching = $state(false);
</script>

<TooltipProvider delayDuration={300}>
  <Tooltip>
    <TooltipTrigger disableCloseOnClick onclick={() => (isWatching = !isWatching)}>
      {#snippet child({ props })}
        <Button variant="ghost" aria-pressed={isWatching} data-state={isWatching ? 'on' : 'off'} {...props}>
          Watch
        </Button>
      {/snippet}
    </TooltipTrigger>
    <TooltipContent side="bottom">Get an email when it changes</TooltipContent>
  </Tooltip>
</TooltipProvider>
