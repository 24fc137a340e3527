export { storedMachines } from './stored-machines.js';

export type {
  MachineRow,
  MachineStore,
  Receipt,
  RowChange,
  StoredMachines,
  StoredMachinesOptions,
} from './types.js';
