<script setup lang="ts">
import { useMachine } from '@treestate/vue';
import { uploadOptions } from '../../options.js';
import { chooseFiles, sampleFiles } from '../../shell/files.js';
import { uploadQueue } from '../../trees/upload-queue.js';
import UploadRow from './UploadRow.vue';

const { snapshot, send, machine } = useMachine(uploadQueue, uploadOptions);
const add = (files: Iterable<File>) => send({ type: 'add', files: [...files] });
</script>

<template>
  <div class="card">
    <div class="dropzone" @dragover.prevent @drop.prevent="add($event.dataTransfer?.files ?? [])">
      <p class="quiet">Drop files here. They stay on this computer.</p>
      <div class="actions">
        <button class="primary" data-focus @click="chooseFiles().then(add)">Choose files</button>
        <button @click="add(sampleFiles())">Add samples</button>
      </div>
    </div>
    <ul class="uploads" aria-label="Uploads">
      <UploadRow
        v-for="(upload, id) in snapshot.children.queue"
        :key="id"
        :upload
        @send="(message) => machine.child('queue', id)?.send(message)"
        @remove="send({ type: 'remove', id })"
      />
    </ul>
  </div>
</template>
