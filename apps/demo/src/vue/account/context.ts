import { createMachineContext } from '@treestate/vue';
import { account } from '../../trees/account.js';

export const Account = createMachineContext(account);
