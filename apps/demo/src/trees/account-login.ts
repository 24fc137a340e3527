import type { ActionContext, ReadContext, StateConfig } from '@treestate/core';
import { checkCredentials } from '../api/contract.js';
import type { Account, LoginForm } from './account-schema.js';
import { INTERRUPTED, problemOf, REQUEST_TIMEOUT, TIMED_OUT } from './problems.js';

const isFilledIn = ({ data }: ReadContext<Account, 'login'>) => !checkCredentials(data.login);

/** Changes the form. A problem stays on show only until the next change. */
function edit({ update }: ActionContext<Account, 'login'>, to: Partial<LoginForm>) {
  update('login', (form) => ({ ...form, problem: undefined, ...to }));
}

export const login: StateConfig<Account, 'login', 'signedOut'> = {
  data: { email: '', password: '' },
  states: {
    editing: {
      on: {
        setEmail: { run: (ctx) => edit(ctx, { email: ctx.message.email }) },
        setPassword: { run: (ctx) => edit(ctx, { password: ctx.message.password }) },
        submit: [
          { when: isFilledIn, run: (ctx) => edit(ctx, { problem: undefined }), to: 'checking' },
          { run: (ctx) => edit(ctx, { problem: checkCredentials(ctx.data.login) }) },
        ],
        register: 'registration',
      },
    },

    // However this state is left, `signal` aborts the request and a late answer is ignored.
    checking: {
      tags: ['busy'],
      task: {
        label: 'log in',
        targets: ['signedIn', 'editing'],
        async handle(ctx) {
          if (ctx.resumed) {
            edit(ctx, { problem: INTERRUPTED });
            return ctx.goTo('editing');
          }
          const { email, password } = ctx.data.login;
          const user = await ctx.deps.api.logIn({ email, password }, ctx.signal);
          return ctx.goTo('signedIn', { input: user });
        },
      },
      onError: { run: (ctx) => edit(ctx, { problem: problemOf(ctx.error) }), to: 'editing' },
      after: {
        delay: REQUEST_TIMEOUT,
        run: (ctx) => edit(ctx, { problem: TIMED_OUT }),
        to: 'editing',
      },
      on: { cancel: 'editing' },
    },
  },
};
