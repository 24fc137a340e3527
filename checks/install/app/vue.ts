import { useDataValue, useMachine } from '@treestate/vue';
import { createApp, h, nextTick } from 'vue';
import { lamp } from './lamp.js';

const app = createApp({
  setup() {
    const { snapshot, send, machine } = useMachine(lamp);
    const lit = useDataValue(machine, 'lit');
    const onClick = () => send('press');
    return () => h('button', { onClick }, `${snapshot.value.state} ${lit.value?.watts}`);
  },
});

app.mount('main');
document.querySelector('button')!.click();
await nextTick();
console.log(document.body.textContent);
app.unmount();
