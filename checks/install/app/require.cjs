/* eslint-disable @typescript-eslint/no-require-imports -- `require` is what this file tries */
const { createMachine, defineTree } = require('@treestate/core');

for (const entryPoint of process.argv.slice(2)) require(entryPoint);

const tree = defineTree({ states: { dark: { on: { press: 'lit' } }, lit: {} } });
console.log(createMachine(tree).start().send('press').snapshot.state);
