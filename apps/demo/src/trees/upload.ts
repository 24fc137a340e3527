import { defineTree } from '@treestate/core';
import type { Api, Problem } from '../api/contract.js';
import { problemOf, REQUEST_TIMEOUT, TIMED_OUT } from './problems.js';

export interface Job {
  id: string;
  file: File;
}

export interface Upload {
  messages:
    | { type: 'begin' }
    | { type: 'progress'; bytes: number }
    | { type: 'cancel' }
    | { type: 'retry' };
  emits: { type: 'joined'; id: string } | { type: 'left'; id: string };
  data: { root: Job; sending: { bytes: number }; failed: Problem };
  input: { root: Job; failed: Problem };
  deps: { api: Pick<Api, 'upload'> };
}

/** One file's way to the server. The queue that owns it says when to `begin`. */
export const upload = defineTree<Upload>()({
  id: 'upload',
  data: ({ input }) => input,
  states: {
    inLine: {
      onEnter: ({ emit, data }) => emit({ type: 'joined', id: data.root.id }),
      onExit: ({ emit, data }) => emit({ type: 'left', id: data.root.id }),
      on: { cancel: 'cancelled' },
      states: {
        waiting: { on: { begin: 'sending' } },
        sending: {
          data: { bytes: 0 },
          task: {
            label: 'send file',
            async run({ deps, data, signal, post }) {
              for await (const bytes of deps.api.upload(data.root.file, signal)) {
                post({ type: 'progress', bytes });
              }
            },
            onDone: 'done',
          },
          on: {
            progress: {
              run: ({ message, merge }) => merge('sending', { bytes: message.bytes }),
            },
          },
          // `idle`, not `after`: a large file may take any time, as long as it keeps moving.
          idle: { delay: REQUEST_TIMEOUT, to: 'failed', input: () => TIMED_OUT },
          onError: { to: 'failed', input: ({ error }) => problemOf(error) },
        },
      },
    },
    cancelled: { on: { retry: 'inLine' } },
    failed: { data: ({ input }) => input, on: { retry: 'inLine' } },
    done: { final: true },
  },
});
