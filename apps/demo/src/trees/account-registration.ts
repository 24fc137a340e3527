import type { ActionContext, ReadContext, StateConfig } from '@treestate/core';
import { checkNewPassword, checkUser } from '../api/contract.js';
import type { Account, RegistrationForm } from './account-schema.js';
import { INTERRUPTED, problemOf, REQUEST_TIMEOUT, TIMED_OUT } from './problems.js';

const hasProfile = ({ data }: ReadContext<Account, 'registration'>) =>
  !checkUser(data.registration);

const hasPassword = ({ data }: ReadContext<Account, 'security'>) =>
  !checkNewPassword(data.security.password);

const isAboutEmail = ({ error }: { error: unknown }) => problemOf(error).field === 'email';

/** Changes the form. A problem stays on show only until the next change. */
function edit({ update }: ActionContext<Account, 'registration'>, to: Partial<RegistrationForm>) {
  update('registration', (form) => ({ ...form, problem: undefined, ...to }));
}

const clearProblem = (ctx: ActionContext<Account, 'registration'>) => edit(ctx, {});

const showError = (ctx: ActionContext<Account, 'registration'> & { error: unknown }) =>
  edit(ctx, { problem: problemOf(ctx.error) });

export const registration: StateConfig<Account, 'registration', 'signedOut'> = {
  data: { name: '', email: '', idleSeconds: 30 },
  states: {
    profile: {
      on: {
        setName: { run: (ctx) => edit(ctx, { name: ctx.message.name }) },
        setEmail: { run: (ctx) => edit(ctx, { email: ctx.message.email }) },
        submit: [
          { when: hasProfile, run: clearProblem, to: 'security' },
          { run: (ctx) => edit(ctx, { problem: checkUser(ctx.data.registration) }) },
        ],
        back: 'login',
      },
    },

    security: {
      data: { password: '' },
      states: {
        choosing: {
          on: {
            setPassword: {
              run(ctx) {
                ctx.update('security', () => ({ password: ctx.message.password }));
                clearProblem(ctx);
              },
            },
            setIdleLimit: { run: (ctx) => edit(ctx, { idleSeconds: ctx.message.idleSeconds }) },
            submit: [
              { when: hasPassword, run: clearProblem, to: 'creating' },
              {
                run: (ctx) => edit(ctx, { problem: checkNewPassword(ctx.data.security.password) }),
              },
            ],
            back: { run: clearProblem, to: 'profile' },
          },
        },

        creating: {
          tags: ['busy'],
          task: {
            label: 'create account',
            targets: ['signedIn', 'choosing'],
            async handle(ctx) {
              // After a reload the password is gone, and the account may exist already.
              if (ctx.resumed) {
                edit(ctx, { problem: INTERRUPTED });
                return ctx.goTo('choosing');
              }
              const { name, email, idleSeconds } = ctx.data.registration;
              const account = { name, email, idleSeconds, ...ctx.data.security };
              const user = await ctx.deps.api.register(account, ctx.signal);
              return ctx.goTo('signedIn', { input: user });
            },
          },
          onError: [
            { when: isAboutEmail, run: showError, to: 'profile' },
            { run: showError, to: 'choosing' },
          ],
          after: {
            delay: REQUEST_TIMEOUT,
            run: (ctx) => edit(ctx, { problem: TIMED_OUT }),
            to: 'choosing',
          },
          on: { cancel: 'choosing' },
        },
      },
    },
  },
};
