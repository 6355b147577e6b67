import type { About } from './about.js';
import autocomplete from './autocomplete/about.js';
import badge from './badge/about.js';
import button from './button/about.js';
import calendar from './calendar/about.js';
import contextMenu from './context-menu/about.js';
import datePicker from './date-picker/about.js';
import dialog from './dialog/about.js';
import dock from './dock/about.js';
import emptyState from './empty-state/about.js';
import field from './field/about.js';
import iconButton from './icon-button/about.js';
import kbd from './kbd/about.js';
import menu from './menu/about.js';
import paneDock from './pane-dock/about.js';
import popover from './popover/about.js';
import progress from './progress/about.js';
import provider from './provider/about.js';
import spinner from './spinner/about.js';
import tabs from './tabs/about.js';
import timePicker from './time-picker/about.js';
import toast from './toast/about.js';
import tooltip from './tooltip/about.js';

/** Every component under the name of its folder, grouped and in reading order. */
export const catalog = {
  layout: { dock, 'pane-dock': paneDock, tabs },
  overlays: { menu, 'context-menu': contextMenu, dialog, popover, tooltip },
  forms: {
    button,
    'icon-button': iconButton,
    field,
    autocomplete,
    calendar,
    'date-picker': datePicker,
    'time-picker': timePicker,
  },
  feedback: { toast, badge, progress, spinner, 'empty-state': emptyState, kbd },
  setup: { provider },
} satisfies Record<string, Record<string, About>>;

export const components = new Map<string, About>(
  Object.values(catalog).flatMap((group) => Object.entries(group)),
);
