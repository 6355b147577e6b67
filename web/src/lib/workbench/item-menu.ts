import type { Item } from '@duckboard/client';
import type { Menu, MenuEntry } from '@duckboard/ui/context-menu';
import { afterMenuCloses, contextOf, isAvailable, runCommand, sectionsOf } from './command';
import type { Workbench } from './workbench.svelte';

/** An item's commands, as data for `useContextMenu`. */
export function itemMenu(workbench: Workbench, item: Item): Menu {
  const context = contextOf(workbench, [item]);
  const commands = workbench.commands.filter((command) => command.onItem && isAvailable(command, context));
  const sections = sectionsOf(commands).map((section) =>
    section.map((command): MenuEntry => ({
      type: 'button',
      content: command.label(),
      icon: command.icon,
      variant: command.isDestructive ? 'destructive' : 'default',
      action: () => afterMenuCloses().then(() => runCommand(command, context)),
    })),
  );
  return {
    children: sections.flatMap((entries): MenuEntry[] => [{ type: 'separator' }, ...entries]).slice(1),
  };
}
