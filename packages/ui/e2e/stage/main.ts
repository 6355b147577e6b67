import { mount, type Component } from 'svelte';
import Stage from './stage.svelte';

const modules = import.meta.glob<Component>(['../../examples/*/*.svelte', '../fixtures/*.svelte'], {
  import: 'default',
});

function load(name: string): Promise<Component> {
  const module = modules[`../../examples/${name}.svelte`] ?? modules[`../${name}.svelte`];
  if (!module) throw new Error(`There is no example or fixture "${name}".`);
  return module();
}

const query = new URLSearchParams(location.search);
const dir = query.get('look') === 'rtl' ? 'rtl' : 'ltr';
document.documentElement.dir = dir;
document.documentElement.classList.toggle('dark', query.get('look') === 'dark');

const examples = await Promise.all((query.get('show') ?? '').split(',').map(load));
mount(Stage, { target: document.body, props: { examples, dir } });
