import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';

type Attributes = Omit<HTMLAttributes<HTMLDivElement>, 'id' | 'dir' | 'style' | 'children'> & {
  style?: string;
};

export interface Menu {
  children: readonly MenuEntry[];
  props?: Attributes;
}

interface Row {
  content: string | Snippet;
  /** A Lucide icon. */
  icon?: Component;
  /** A disabled row stays visible, and keys and the wheel pass over it. */
  props?: Attributes & { disabled?: boolean };
}

export interface MenuButton extends Row {
  type: 'button';
  action: (item: MenuButton) => unknown;
  /** Keys to show beside it. */
  shortcut?: string;
  variant?: 'default' | 'destructive';
}

export type MenuEntry =
  | MenuButton
  | (Row & { type: 'submenu'; menu: Menu })
  | { type: 'label'; content: string | Snippet; props?: Attributes }
  | { type: 'separator' };
