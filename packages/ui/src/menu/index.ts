import { ContextMenu as Context, DropdownMenu as Dropdown, Menubar as Bar } from 'bits-ui';

export const DropdownMenu = Dropdown.Root;
export const DropdownMenuTrigger = Dropdown.Trigger;
export { default as DropdownMenuContent } from './dropdown-menu-content.svelte';

export const ContextMenu = Context.Root;
export const ContextMenuTrigger = Context.Trigger;
export { default as ContextMenuContent } from './context-menu-content.svelte';

export const MenubarMenu = Bar.Menu;
export { default as Menubar } from './menubar.svelte';
export { default as MenubarContent } from './menubar-content.svelte';
export { default as MenubarTrigger } from './menubar-trigger.svelte';

// These work inside all three kinds of menu.
export const MenuGroup = Dropdown.Group;
export const MenuRadioGroup = Dropdown.RadioGroup;
export const MenuSub = Dropdown.Sub;
export { default as MenuArrow } from './menu-arrow.svelte';
export { default as MenuCheckboxItem } from './menu-checkbox-item.svelte';
export { default as MenuItem } from './menu-item.svelte';
export { default as MenuLabel } from './menu-label.svelte';
export { default as MenuRadioItem } from './menu-radio-item.svelte';
export { default as MenuSeparator } from './menu-separator.svelte';
export { default as MenuShortcut } from './menu-shortcut.svelte';
export { default as MenuSubContent } from './menu-sub-content.svelte';
export { default as MenuSubTrigger } from './menu-sub-trigger.svelte';
