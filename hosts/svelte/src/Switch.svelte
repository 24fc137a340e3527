<script lang="ts">
  import { createMachine } from '@treestate/core';
  import { onMount } from 'svelte';
  import { lamp } from './lamp';

  const machine = createMachine(lamp);
  let snapshot = $state.raw(machine.snapshot);
  machine.subscribe((next) => (snapshot = next));

  onMount(() => {
    machine.start();
    return () => machine.stop();
  });
</script>

<button onclick={() => machine.send('press')}>{snapshot.state}</button>
