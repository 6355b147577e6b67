import type { Command } from '$lib/workbench/command';

/** The commands about people, access and accounts. */
export const adminCommands: Command[] = [];
