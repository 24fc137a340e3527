import { type ActionContext, defineTree, nestedEach, type ReadContext } from '@treestate/core';
import { type Job, type Upload, upload } from './upload.js';

export interface UploadQueue {
  messages: { type: 'add'; files: File[] } | { type: 'remove'; id: string } | Upload['emits'];
  data: {
    root: { jobs: Record<string, Job>; added: number };
    queue: { waiting: string[]; sending: string[] };
  };
  children: { queue: Record<string, typeof upload> };
  deps: Upload['deps'];
}

type Context<Message = unknown> = ActionContext<UploadQueue, 'queue', Message>;

const AT_ONCE = 2;

const hasFreeSlot = ({ data: { queue } }: ReadContext<UploadQueue, 'queue'>) =>
  queue.waiting.length > 0 && queue.sending.length < AT_ONCE;

function beginNext({ data: { queue }, update, tell }: Context) {
  const [id, ...waiting] = queue.waiting;
  if (id === undefined) return;
  update('queue', ({ sending }) => ({ waiting, sending: [...sending, id] }));
  tell('queue', 'begin', id);
}

function addJobs({ update, message: { files } }: Context<{ files: File[] }>) {
  update('root', ({ jobs, added }) => {
    const fresh = files.map((file, index) => ({ id: `file-${added + index + 1}`, file }));
    return {
      jobs: { ...jobs, ...Object.fromEntries(fresh.map((job) => [job.id, job])) },
      added: added + files.length,
    };
  });
}

function joinLine({ data, merge, message: { id } }: Context<{ id: string }>) {
  merge('queue', { waiting: [...data.queue.waiting, id] });
}

function leaveLine({ update, message: { id } }: Context<{ id: string }>) {
  update('queue', ({ waiting, sending }) => ({
    waiting: waiting.filter((other) => other !== id),
    sending: sending.filter((other) => other !== id),
  }));
}

function removeJob(ctx: Context<{ id: string }>) {
  ctx.update('root', ({ jobs: { [ctx.message.id]: removed, ...jobs }, added }) => ({
    jobs,
    added,
  }));
  leaveLine(ctx);
}

export const uploadQueue = defineTree<UploadQueue>()({
  id: 'uploadQueue',
  data: { jobs: {}, added: 0 },
  states: {
    queue: {
      data: { waiting: [], sending: [] },
      // One machine for each job. Removing the job stops its machine, which aborts its request.
      machine: nestedEach(upload, { each: ({ data }) => data.root.jobs }),
      always: { when: hasFreeSlot, run: beginNext },
      on: {
        add: { run: addJobs },
        remove: { run: removeJob },
        joined: { run: joinLine },
        left: { run: leaveLine },
      },
    },
  },
});
