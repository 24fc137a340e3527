import { defineTree } from '@treestate/core';
import { explore } from '@treestate/core/testing';

const page = defineTree({
  states: { loading: { task: async ({ goTo }) => goTo('ready') }, ready: {} },
});
const { paths } = await explore(page, { messages: [] });
console.log(...Object.keys(paths));
