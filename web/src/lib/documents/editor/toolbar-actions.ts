import { startCompletion } from '@codemirror/autocomplete';
import type { Command } from '@codemirror/view';
import Bold from '@lucide/svelte/icons/bold';
import Code from '@lucide/svelte/icons/code';
import FileSymlink from '@lucide/svelte/icons/file-symlink';
import Heading from '@lucide/svelte/icons/heading';
import Italic from '@lucide/svelte/icons/italic';
import Link from '@lucide/svelte/icons/link';
import List from '@lucide/svelte/icons/list';
import ListOrdered from '@lucide/svelte/icons/list-ordered';
import ListTodo from '@lucide/svelte/icons/list-todo';
import SquareCode from '@lucide/svelte/icons/square-code';
import Strikethrough from '@lucide/svelte/icons/strikethrough';
import Table from '@lucide/svelte/icons/table';
import TextQuote from '@lucide/svelte/icons/text-quote';
import type { Component } from 'svelte';
import { insertLink, surround, surroundBlock, toggleBlock, toggleInline } from './formats';
import type { texts } from './texts';

interface ToolbarAction {
  name: keyof typeof texts;
  icon: Component;
  shortcut?: string;
  run: Command;
}

export const TOOLBAR_GROUPS: ToolbarAction[][] = [
  [
    { name: 'heading', icon: Heading, shortcut: 'Mod+Shift+H', run: toggleBlock(() => '## ') },
    { name: 'bold', icon: Bold, shortcut: 'Mod+B', run: toggleInline('**') },
    { name: 'italic', icon: Italic, shortcut: 'Mod+I', run: toggleInline('*') },
    { name: 'strikethrough', icon: Strikethrough, shortcut: 'Mod+Shift+X', run: toggleInline('~~') },
    { name: 'code', icon: Code, shortcut: 'Mod+E', run: toggleInline('`') },
  ],
  [
    { name: 'bullets', icon: List, shortcut: 'Mod+Shift+8', run: toggleBlock(() => '- ') },
    {
      name: 'numbers',
      icon: ListOrdered,
      shortcut: 'Mod+Shift+7',
      run: toggleBlock((index) => `${index + 1}. `),
    },
    { name: 'tasks', icon: ListTodo, shortcut: 'Mod+Shift+9', run: toggleBlock(() => '- [ ] ') },
    { name: 'quote', icon: TextQuote, run: toggleBlock(() => '> ') },
  ],
  [
    { name: 'codeBlock', icon: SquareCode, run: surroundBlock('```\n', '\n```') },
    { name: 'table', icon: Table, run: surroundBlock('| ', ' |  |\n| --- | --- |\n|  |  |') },
    { name: 'link', icon: Link, shortcut: 'Mod+Shift+K', run: insertLink },
    { name: 'itemLink', icon: FileSymlink, run: (view) => surround('[[', '')(view) && startCompletion(view) },
  ],
];
