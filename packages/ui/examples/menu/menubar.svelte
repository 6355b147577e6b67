<script lang="ts">
  import {
    Menubar,
    MenubarContent,
    MenubarMenu,
    MenubarTrigger,
    MenuCheckboxItem,
    MenuItem,
    MenuRadioGroup,
    MenuRadioItem,
    MenuSeparator,
    MenuShortcut,
  } from '@duckboard/ui/menu';

  let text = $state('Quarterly plan');
  let isBold = $state(false);
  let size = $state('small');
</script>

<Menubar aria-label="Editor" class="mb-3">
  <MenubarMenu>
    <MenubarTrigger>File</MenubarTrigger>
    <MenubarContent>
      <MenuItem onSelect={() => (text = 'Untitled')}>New <MenuShortcut>Alt+N</MenuShortcut></MenuItem>
    </MenubarContent>
  </MenubarMenu>
  <MenubarMenu>
    <MenubarTrigger>View</MenubarTrigger>
    <MenubarContent>
      <MenuCheckboxItem bind:checked={isBold}>Bold</MenuCheckboxItem>
      <MenuSeparator />
      <MenuRadioGroup bind:value={size}>
        <MenuRadioItem value="small">Small</MenuRadioItem>
        <MenuRadioItem value="large">Large</MenuRadioItem>
      </MenuRadioGroup>
    </MenubarContent>
  </MenubarMenu>
</Menubar>

<p class={['px-2', isBold && 'font-bold', size === 'large' && 'text-xl']}>{text}</p>
