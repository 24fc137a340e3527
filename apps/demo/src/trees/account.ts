import { defineTree, type ReadContext } from '@treestate/core';
import { login } from './account-login.js';
import { registration } from './account-registration.js';
import type { Account } from './account-schema.js';

/** How long before an idle sign-out the user is warned. */
export const WARNING_SECONDS = 10;

/** The states that hold a password. Saves leave their data out, so it is empty after a reload. */
export const SECRETS = ['login', 'security'] as const;

const idleLimit = ({ data }: ReadContext<Account, 'signedIn'>) => data.signedIn.idleSeconds * 1000;
const almostIdleLimit = (ctx: ReadContext<Account, 'signedIn'>) =>
  idleLimit(ctx) - WARNING_SECONDS * 1000;

export const account = defineTree<Account>()({
  id: 'account',
  version: 1,
  states: {
    signedOut: {
      states: { login, registration, expired: { on: { logIn: 'login' } } },
    },

    // The user exists exactly as long as this state is active: there is nothing to clear.
    signedIn: {
      data: ({ input }) => input,
      effect: ({ deps, post }) => deps.watchActivity(() => post('activity')),
      idle: { delay: idleLimit, to: 'expired' },
      on: { activity: 'present', signOut: 'login' },
      states: {
        present: { idle: { delay: almostIdleLimit, to: 'away' } },
        away: {},
      },
    },
  },
});
