<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  let { class: className, ...rest }: HTMLAttributes<HTMLHRElement> = $props();
</script>

<!-- Menus built from conditions often end up with a separator at an edge, or two in a row. -->
<hr class={['-mx-1 my-1 first:hidden last:hidden [hr+&]:hidden', className]} {...rest} />
