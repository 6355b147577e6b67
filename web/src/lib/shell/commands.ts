import BookOpen from '@lucide/svelte/icons/book-open';
import CommandIcon from '@lucide/svelte/icons/command';
import Files from '@lucide/svelte/icons/files';
import LayoutTemplate from '@lucide/svelte/icons/layout-template';
import LogOut from '@lucide/svelte/icons/log-out';
import Plus from '@lucide/svelte/icons/plus';
import X from '@lucide/svelte/icons/x';
import { goto } from '$app/navigation';
import { documentCommands } from '$lib/documents/commands';
import { texts as explorer } from '$lib/explorer/texts';
import { downloadItems } from '$lib/files/commands';
import { itemCommands, newDocument, newFolder } from '$lib/items/commands';
import { LANGUAGE_NAMES, preferences } from '$lib/platform/preferences.svelte';
import { transferCommands } from '$lib/transfer/commands';
import { uploadFiles, uploadFolder } from '$lib/uploads/commands';
import type { Command } from '$lib/workbench/command';
import { EXPLORER } from '$lib/workbench/tabs.svelte';
import { texts as workspaces } from '$lib/workspaces/texts';
import { adminCommands } from './admin-commands';
import { opens } from './opens';
import { showPalette } from './palette';
import { signOut } from './sign-out';
import { texts } from './texts';

export const openSearch = opens('search', 'view/panels', 'Mod+Shift+F');
export const openPalette: Command = {
  label: () => texts.palette,
  icon: CommandIcon,
  menu: 'view/palette',
  shortcut: 'Mod+K',
  run: showPalette,
};

/** The one list behind the palette, the menubar, context menus and shortcuts, in the order that they show it. */
export const commands: Command[] = [
  newDocument,
  newFolder,
  uploadFiles,
  uploadFolder,
  openPalette,
  ...documentCommands,
  ...itemCommands,
  downloadItems,
  ...transferCommands,
  ...adminCommands,
  {
    label: () => texts.closeTab,
    icon: X,
    menu: 'file/close',
    shortcut: 'Alt+W',
    enabled: ({ workbench }) => !!workbench.tabs.current,
    run: ({ workbench: { tabs } }) => tabs.current && tabs.close(tabs.current.id),
  },
  {
    label: () => explorer.explorer,
    icon: Files,
    menu: 'view/panels',
    shortcut: 'Mod+Shift+E',
    run({ workbench }) {
      workbench.showExplorer();
      workbench.wantsFocus = EXPLORER;
    },
  },
  openSearch,
  opens('uploads', 'view/panels'),
  opens('trash', 'view/panels'),
  {
    label: () => texts.resetLayout,
    icon: LayoutTemplate,
    menu: 'view/panels',
    run: ({ workbench }) => workbench.tabs.reset(),
  },
  ...(['system', 'light', 'dark'] as const).map((theme): Command => ({
    label: () => texts[theme],
    menu: 'view/theme',
    checked: () => preferences.theme === theme,
    run: () => (preferences.theme = theme),
  })),
  ...(['en', 'ar'] as const).map((language): Command => ({
    label: () => LANGUAGE_NAMES[language],
    menu: 'view/language',
    checked: () => preferences.language === language,
    run: () => (preferences.language = language),
  })),
  { label: () => workspaces.newWorkspace, icon: Plus, menu: 'workspace/new', run: () => goto('/new') },
  {
    label: () => texts.apiReference,
    icon: BookOpen,
    menu: 'account/help',
    run: () => window.open('/api/docs'),
  },
  { label: () => texts.gallery, icon: LayoutTemplate, menu: 'account/help', run: () => window.open('/ui') },
  {
    label: () => texts.signOut,
    icon: LogOut,
    menu: 'account/leave',
    run: ({ workbench }) => signOut(workbench),
  },
];
