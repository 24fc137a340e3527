export { createMachineContext } from './create-machine-context.js';
export { useDataValue } from './use-data-value.js';
export { useMachineRef } from './use-machine-ref.js';
export { useMachine } from './use-machine.js';
export { useSelector } from './use-selector.js';

export type { MachineContext } from './create-machine-context.js';
export type { DataRef } from './use-data-value.js';
export type { UseMachineOptions } from './use-machine-ref.js';
export type { UseMachineResult } from './use-machine.js';
export type { IsEqual } from './use-selector.js';
