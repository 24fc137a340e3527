import { defineTree } from '@treestate/core';
import { toSvg } from '@treestate/devtools';

const lamp = defineTree({ states: { dark: { on: { press: 'lit' } }, lit: {} } });
console.log(await toSvg(lamp));
