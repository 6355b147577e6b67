import { mount, type Component } from 'svelte';
import Stage from './stage.svelte';

const modules = import.meta.glob<Component>(['../../examples/*/*.svelte', '../fixtures/*.svelte'], {
  import: 'default',
});

const query = new URLSearchParams(location.search);
const name = query.get('show');
const load = modules[`../../examples/${name}.svelte`] ?? modules[`../${name}.svelte`];
if (!load) throw new Error(`There is no example or fixture "${name}".`);

const dir = query.get('look') === 'rtl' ? 'rtl' : 'ltr';
document.documentElement.dir = dir;
document.documentElement.classList.toggle('dark', query.get('look') === 'dark');
mount(Stage, { target: document.body, props: { Example: await load(), dir } });
