import type { ActionContext, ReadContext, StateConfig } from '@treestate/core';
import { checkNewPassword, checkUser } from '../api/contract.js';
import type { Account, RegistrationForm } from './account-schema.js';
import { INTERRUPTED, problemOf, REQUEST_TIMEOUT, TIMED_OUT } from './problems.js';

type Context = ActionContext<Account, 'registration'>;

/** Changes the form. A problem stays on show only until the next change. */
function edit({ merge }: Context, to: Partial<RegistrationForm>) {
  merge('registration', { problem: undefined, ...to });
}

/** The first mistake on the pages so far. `security` has data only from the second page on. */
function findMistake({ data }: ReadContext<Account, 'registration'>) {
  return (
    checkUser(data.registration) ?? (data.security && checkNewPassword(data.security.password))
  );
}

const isValid = (ctx: ReadContext<Account, 'registration'>) => !findMistake(ctx);
const isAboutEmail = ({ error }: { error: unknown }) => problemOf(error).field === 'email';
const clearProblem = (ctx: Context) => edit(ctx, {});
const showMistake = (ctx: Context) => edit(ctx, { problem: findMistake(ctx) });
const showTimeout = (ctx: Context) => edit(ctx, { problem: TIMED_OUT });
const showError = (ctx: Context & { error: unknown }) =>
  edit(ctx, { problem: problemOf(ctx.error) });

export const registration: StateConfig<Account, 'registration', 'signedOut'> = {
  data: { name: '', email: '', idleSeconds: 30 },
  states: {
    profile: {
      on: {
        setName: { run: (ctx) => edit(ctx, { name: ctx.message.name }) },
        setEmail: { run: (ctx) => edit(ctx, { email: ctx.message.email }) },
        submit: [{ when: isValid, run: clearProblem, to: 'security' }, { run: showMistake }],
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
            submit: [{ when: isValid, run: clearProblem, to: 'creating' }, { run: showMistake }],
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
          after: { delay: REQUEST_TIMEOUT, run: showTimeout, to: 'choosing' },
          on: { cancel: 'choosing' },
        },
      },
    },
  },
};
