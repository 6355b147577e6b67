/** What a gallery shows beside the examples of one component. Each folder's `about.ts` default-exports one. */
export interface About {
  title: string;
  summary: string;
  /** Titles by file name, without `.svelte`, in the order to show them. */
  examples: Record<string, string>;
  props: { part: string; name: string; type: string; default?: string; description: string }[];
  keys: { keys: string; action: string }[];
}
