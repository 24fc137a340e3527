'use client';

export { createMachineContext } from './create-machine-context.js';
export { useDataValue } from './use-data-value.js';
export { useMachineRef } from './use-machine-ref.js';
export { useMachine } from './use-machine.js';
export { useSelector } from './use-selector.js';

export type { MachineContext, ProviderProps } from './create-machine-context.js';
export type { WhileActive } from './use-data-value.js';
export type { UseMachineResult } from './use-machine.js';
export type { IsEqual } from './use-selector.js';
