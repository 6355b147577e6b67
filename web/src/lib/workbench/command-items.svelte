<!-- @component Commands as the items of any menu. -->
<script lang="ts">
  import { MenuCheckboxItem, MenuItem, MenuSeparator, MenuShortcut } from '@duckboard/ui/menu';
  import { formatShortcut } from '$lib/platform/shortcuts';
  import { isAvailable, runCommand, type Command, type CommandContext } from './command';

  let { commands, context }: { commands: Command[]; context: CommandContext } = $props();

  const sections = $derived(
    [...new Set(commands.map(({ menu }) => menu))].map((name) =>
      commands.filter(({ menu }) => menu === name),
    ),
  );

  /** A closing menu hands the focus back. The command waits for that, so that it can move the focus itself. */
  async function choose(command: Command): Promise<void> {
    const chosenIn = context;
    const menu = document.activeElement?.closest('[role=menu]');
    for (let frames = 0; menu?.isConnected && frames < 30; frames++) await new Promise(requestAnimationFrame);
    await runCommand(command, chosenIn);
  }
</script>

{#each sections as section, index (index)}
  {#if index > 0}<MenuSeparator />{/if}
  {#each section as command (command)}
    {#if command.checked}
      <MenuCheckboxItem bind:checked={command.checked, () => undefined} onSelect={() => choose(command)}>
        {command.label()}
      </MenuCheckboxItem>
    {:else}
      <MenuItem
        variant={command.isDestructive ? 'destructive' : 'default'}
        inset={!command.icon}
        disabled={!isAvailable(command, context)}
        onSelect={() => choose(command)}
      >
        {#if command.icon}<command.icon />{/if}
        {command.label()}
        {#if command.shortcut}<MenuShortcut>{formatShortcut(command.shortcut)}</MenuShortcut>{/if}
      </MenuItem>
    {/if}
  {/each}
{/each}
