import './theme.css';

export { mount } from 'svelte';
export { ContextMenu as GlobalContextMenu, useContextMenu } from '@duckboard/ui/context-menu';
export * from '@duckboard/ui/dialog';
export * from '@duckboard/ui/dock';
export * from '@duckboard/ui/menu';
export * from '@duckboard/ui/provider';
export * from '@duckboard/ui/toast';
export * from '@duckboard/ui/tooltip';
