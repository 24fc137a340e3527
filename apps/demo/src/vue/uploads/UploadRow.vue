<script setup lang="ts">
import type { Snapshot } from '@treestate/core';
import { computed } from 'vue';
import { fileSize, uploadProgress, uploadStatus } from '../../display.js';
import type { Upload } from '../../trees/upload.js';

const { upload } = defineProps<{ upload: Snapshot<Upload> }>();
defineEmits<{ send: [message: 'cancel' | 'retry']; remove: [] }>();

const file = computed(() => upload.data.root.file);
</script>

<template>
  <li :class="upload.state">
    <div>
      <p class="name">{{ file.name }}</p>
      <p class="quiet" role="status">{{ fileSize(file.size) }} · {{ uploadStatus(upload) }}</p>
    </div>
    <div class="actions">
      <button
        v-if="upload.can('cancel')"
        class="small"
        :aria-label="`Cancel ${file.name}`"
        data-focus
        @click="$emit('send', 'cancel')"
      >
        Cancel
      </button>
      <button
        v-if="upload.can('retry')"
        class="small"
        :aria-label="`Retry ${file.name}`"
        data-focus
        @click="$emit('send', 'retry')"
      >
        Retry
      </button>
      <button class="small" :aria-label="`Remove ${file.name}`" data-focus @click="$emit('remove')">
        Remove
      </button>
    </div>
    <progress :aria-label="file.name" :value="uploadProgress(upload)" />
  </li>
</template>
