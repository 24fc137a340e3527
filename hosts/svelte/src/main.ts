import { mount, unmount } from 'svelte';
import Switch from './Switch.svelte';

const app = mount(Switch, { target: document.querySelector('main')! });
addEventListener('keydown', ({ key }) => key === 'Escape' && unmount(app));
