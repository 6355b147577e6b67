import Columns2 from '@lucide/svelte/icons/columns-2';
import History from '@lucide/svelte/icons/history';
import Search from '@lucide/svelte/icons/search';
import Trash2 from '@lucide/svelte/icons/trash-2';
import Upload from '@lucide/svelte/icons/upload';
import { texts as documents } from '$lib/documents/texts';
import { iconOf } from '$lib/items/icons';
import { texts as search } from '$lib/search/texts';
import { texts as trash } from '$lib/trash/texts';
import { texts as uploads } from '$lib/uploads/texts';
import { EXPLORER, type ItemView, type PanelKinds } from '$lib/workbench/tabs.svelte';
import { adminPanels } from './admin-panels';

const views = {
  folder: () => import('$lib/items/folder-panel.svelte'),
  document: () => import('$lib/documents/document-panel.svelte'),
  file: () => import('$lib/files/file-panel.svelte'),
  preview: () => import('$lib/documents/preview-panel.svelte'),
  history: () => import('$lib/documents/history/history-panel.svelte'),
} satisfies Record<string, ItemView['load']>;

/** Every kind of tab. A panel's code is fetched when it is first shown. */
export const panels = {
  item: { forItem: (item) => ({ title: item.name, icon: iconOf(item), load: views[item.kind] }) },
  preview: {
    forItem: ({ name }) => ({ title: documents.previewOf(name), icon: Columns2, load: views.preview }),
    placement: { panel: 'beside', side: 'end' },
  },
  history: {
    forItem: ({ name }) => ({ title: documents.historyOf(name), icon: History, load: views.history }),
  },
  search: {
    title: () => search.search,
    icon: Search,
    load: () => import('$lib/search/search-panel.svelte'),
    placement: { beside: EXPLORER },
    isTool: true,
  },
  uploads: {
    title: () => uploads.uploads,
    icon: Upload,
    load: () => import('$lib/uploads/uploads-panel.svelte'),
    placement: { beside: EXPLORER, side: 'bottom', size: 38 },
    isTool: true,
  },
  trash: { title: () => trash.trash, icon: Trash2, load: () => import('$lib/trash/trash-panel.svelte') },
  ...adminPanels,
} satisfies PanelKinds;
