// Guards combined with allOf, anyOf and noneOf, which keep their names in diagrams.
import { allOf, anyOf, createMachine, defineTree, noneOf, type ReadContext } from '@treestate/core';

interface Line {
  signal: boolean;
  credit: number;
  barred: string[];
  roaming: boolean;
}

type Dial = { type: 'dial'; number: string };

interface Call {
  messages: Dial | { type: 'answer' } | { type: 'hangUp' };
  deps: Line;
}

type Dialling = ReadContext<Call, 'idle', Dial>;

const hasSignal = ({ deps }: Dialling) => deps.signal;
const hasCredit = ({ deps }: Dialling) => deps.credit > 0;
const isRoaming = ({ deps }: Dialling) => deps.roaming;
const isBarred = ({ deps, message }: Dialling) => deps.barred.includes(message.number);
const isFree = ({ message }: Dialling) => message.number.startsWith('0800');

const mayDial = allOf(hasSignal, anyOf(hasCredit, isFree), noneOf(isBarred, isRoaming));

export const call = defineTree<Call>()({
  id: 'call',
  states: {
    idle: { on: { dial: { when: mayDial, to: 'ringing' } } },
    busy: {
      on: { hangUp: 'idle' },
      states: {
        ringing: { on: { answer: 'talking' }, after: { delay: 30_000, to: 'idle' } },
        talking: {},
      },
    },
  },
});

function tryCall(circumstances: string, number: string, changes: Partial<Line>) {
  const deps = { signal: true, credit: 5, barred: ['0900 123'], roaming: false, ...changes };
  const phone = createMachine(call, { deps }).start();
  const { status } = phone.send({ type: 'dial', number });
  phone.send('answer');
  console.log(`${circumstances}: ${status}, ${phone.snapshot.state}`);
  phone.stop();
}

tryCall('in credit', '555 0100', {});
tryCall('no signal', '555 0100', { signal: false });
tryCall('no credit', '555 0100', { credit: 0 });
tryCall('no credit, free number', '0800 100', { credit: 0 });
tryCall('barred number', '0900 123', {});
tryCall('roaming', '555 0100', { roaming: true });
