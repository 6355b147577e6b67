import { mount } from 'svelte';
import CrowdedDock from './crowded-dock.svelte';
import './theme.css';

mount(CrowdedDock, { target: document.body });
