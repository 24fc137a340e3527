import { render } from 'solid-js/web';
import { Switch } from './Switch';

const unmount = render(() => <Switch />, document.querySelector('main')!);
addEventListener('keydown', ({ key }) => key === 'Escape' && unmount());
