// A lifecycle for a record that keeps its own status: an engine that needs fuel to start.
import { defineLifecycle, type EventResult } from '@treestate/core/lifecycle';

interface Engine {
  status: 'stopped' | 'running';
  fuel: number;
}

const hasFuel = (engine: Engine) => engine.fuel > 0;
const burnFuel = (engine: Engine) => (engine.fuel -= 1);
const addFuel = (engine: Engine, { litres }: { litres: number }) => (engine.fuel += litres);

export const engines = defineLifecycle<Engine, { refuel: { litres: number } }>()({
  id: 'engine',
  field: 'status',
  states: ['stopped', 'running'],
  events: {
    start: { from: 'stopped', to: 'running', if: hasFuel, perform: burnFuel },
    // With no `to`, an event leads to its past tense.
    stop: { from: 'running' },
    refuel: { from: 'stopped', to: 'stopped', perform: addFuel },
  },
});

const record: Engine = { status: 'stopped', fuel: 1 };
const { start, stop, refuel } = engines.bind(record).events;

function show({ event, reason, errors }: EventResult) {
  console.log(`${event}: ${reason ?? 'ok'}, ${record.status} with ${record.fuel} l`);
  for (const error of errors) console.log(`  ${error}`);
}

show(await start());
show(await refuel({ litres: 5 }));
show(await stop());
show(await start());
show(await refuel({ litres: 5 }));
show(await start());
