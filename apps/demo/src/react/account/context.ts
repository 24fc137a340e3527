import { createMachineContext } from '@treestate/react';
import { account } from '../../trees/account.js';

export const Account = createMachineContext(account);
