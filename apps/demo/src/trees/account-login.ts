import type { ActionContext, ReadContext, StateConfig } from '@treestate/core';
import { checkCredentials } from '../api/contract.js';
import type { Account, LoginForm } from './account-schema.js';
import { INTERRUPTED, problemOf, REQUEST_TIMEOUT, TIMED_OUT } from './problems.js';

type Context = ActionContext<Account, 'login'>;

/** Changes the form. A problem stays on show only until the next change. */
function edit({ merge }: Context, to: Partial<LoginForm>) {
  merge('login', { problem: undefined, ...to });
}

// Guards and actions are plain functions, which diagrams show by name.
const isFilledIn = ({ data }: ReadContext<Account, 'login'>) => !checkCredentials(data.login);
const clearProblem = (ctx: Context) => edit(ctx, {});
const showMistake = (ctx: Context) => edit(ctx, { problem: checkCredentials(ctx.data.login) });
const showTimeout = (ctx: Context) => edit(ctx, { problem: TIMED_OUT });
const showError = (ctx: Context & { error: unknown }) =>
  edit(ctx, { problem: problemOf(ctx.error) });

export const login: StateConfig<Account, 'login', 'signedOut'> = {
  data: { email: '', password: '' },
  states: {
    editing: {
      on: {
        setEmail: { run: (ctx) => edit(ctx, { email: ctx.message.email }) },
        setPassword: { run: (ctx) => edit(ctx, { password: ctx.message.password }) },
        submit: [{ when: isFilledIn, run: clearProblem, to: 'checking' }, { run: showMistake }],
        register: 'registration',
      },
    },

    // However this state is left, `signal` aborts the request and a late answer is ignored.
    checking: {
      description: 'Asks the server whether the email and password belong together',
      tags: ['busy'],
      task: {
        label: 'log in',
        targets: ['signedIn', 'editing'],
        async handle(ctx) {
          // A visit that resumes after a reload has no password to send.
          if (ctx.resumed) {
            edit(ctx, { problem: INTERRUPTED });
            return ctx.goTo('editing');
          }
          const { email, password } = ctx.data.login;
          const user = await ctx.deps.api.logIn({ email, password }, ctx.signal);
          return ctx.goTo('signedIn', { input: user });
        },
      },
      onError: { run: showError, to: 'editing' },
      after: { delay: REQUEST_TIMEOUT, run: showTimeout, to: 'editing' },
      on: { cancel: 'editing' },
    },
  },
};
