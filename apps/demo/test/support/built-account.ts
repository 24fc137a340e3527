// The account flow of src/trees, described with the builder.

import type { ActionContext, ReadContext } from '@treestate/core';
import { dataKey, dataOf, stateKey, TreeBuilder } from '@treestate/core/builder';
import {
  checkCredentials,
  checkNewPassword,
  checkUser,
  type User,
} from '../../src/api/contract.js';
import type { Account, LoginForm, RegistrationForm } from '../../src/trees/account-schema.js';
import { WARNING_SECONDS } from '../../src/trees/account.js';
import { INTERRUPTED, problemOf, REQUEST_TIMEOUT, TIMED_OUT } from '../../src/trees/problems.js';

type Flow = Pick<Account, 'messages' | 'deps'>;

const signedOut = stateKey('signedOut');
const login = dataKey<LoginForm>('login');
const editing = stateKey('editing');
const checking = stateKey('checking');
const registration = dataKey<RegistrationForm>('registration');
const profile = stateKey('profile');
const security = dataKey<{ password: string }>('security');
const choosing = stateKey('choosing');
const creating = stateKey('creating');
const expired = stateKey('expired');
const signedIn = dataKey<User, User>('signedIn');
const present = stateKey('present');
const away = stateKey('away');

const editLogin = (ctx: ActionContext<Flow>, to: Partial<LoginForm> = {}) =>
  ctx.merge(login, { problem: undefined, ...to });

const editRegistration = (ctx: ActionContext<Flow>, to: Partial<RegistrationForm> = {}) =>
  ctx.merge(registration, { problem: undefined, ...to });

const loginProblem = (ctx: ReadContext<Flow>) => checkCredentials(dataOf(ctx, login));
const profileProblem = (ctx: ReadContext<Flow>) => checkUser(dataOf(ctx, registration));
const passwordProblem = (ctx: ReadContext<Flow>) =>
  checkNewPassword(dataOf(ctx, security).password);
const idleLimit = (ctx: ReadContext<Flow>) => dataOf(ctx, signedIn).idleSeconds * 1000;

const builder = new TreeBuilder<Flow>({ id: 'account', version: 1, initial: signedOut });

builder.state(signedOut, undefined, { initial: login });

builder.dataState(login, { email: '', password: '' }, undefined, {
  parent: signedOut,
  initial: editing,
});

builder.state(
  editing,
  (s) => {
    s.onMessage('setEmail', (m) =>
      m.stay({ action: (ctx) => editLogin(ctx, { email: ctx.message.email }) }),
    );
    s.onMessage('setPassword', (m) =>
      m.stay({ action: (ctx) => editLogin(ctx, { password: ctx.message.password }) }),
    );
    s.onMessage('submit', (m) =>
      m
        .when(
          (ctx) => !loginProblem(ctx),
          (m) => m.goTo(checking, { action: editLogin }),
        )
        .otherwise((m) =>
          m.stay({ action: (ctx) => editLogin(ctx, { problem: loginProblem(ctx) }) }),
        ),
    );
    s.onMessage('register', (m) => m.goTo(registration));
  },
  { parent: login },
);

builder.state(
  checking,
  (s) => {
    s.task(
      async (ctx) => {
        if (ctx.resumed) {
          editLogin(ctx, { problem: INTERRUPTED });
          return ctx.goTo(editing);
        }
        const { email, password } = dataOf(ctx, login);
        return ctx.goTo(signedIn, {
          input: await ctx.deps.api.logIn({ email, password }, ctx.signal),
        });
      },
      { targets: [signedIn, editing] },
    );
    s.onError((m) =>
      m.goTo(editing, { action: (ctx) => editLogin(ctx, { problem: problemOf(ctx.error) }) }),
    );
    s.after(REQUEST_TIMEOUT, (m) =>
      m.goTo(editing, { action: (ctx) => editLogin(ctx, { problem: TIMED_OUT }) }),
    );
    s.onMessage('cancel', (m) => m.goTo(editing));
  },
  { parent: login, tags: ['busy'] },
);

builder.dataState(registration, { name: '', email: '', idleSeconds: 30 }, undefined, {
  parent: signedOut,
  initial: profile,
});

builder.state(
  profile,
  (s) => {
    s.onMessage('setName', (m) =>
      m.stay({ action: (ctx) => editRegistration(ctx, { name: ctx.message.name }) }),
    );
    s.onMessage('setEmail', (m) =>
      m.stay({ action: (ctx) => editRegistration(ctx, { email: ctx.message.email }) }),
    );
    s.onMessage('submit', (m) =>
      m
        .when(
          (ctx) => !profileProblem(ctx),
          (m) => m.goTo(security, { action: editRegistration }),
        )
        .otherwise((m) =>
          m.stay({ action: (ctx) => editRegistration(ctx, { problem: profileProblem(ctx) }) }),
        ),
    );
    s.onMessage('back', (m) => m.goTo(login));
  },
  { parent: registration },
);

builder.dataState(security, { password: '' }, undefined, {
  parent: registration,
  initial: choosing,
});

builder.state(
  choosing,
  (s) => {
    s.onMessage('setPassword', (m) =>
      m.stay({
        action: [
          m.act.updateData(security, (_, { message }) => ({ password: message.password })),
          editRegistration,
        ],
      }),
    );
    s.onMessage('setIdleLimit', (m) =>
      m.stay({ action: (ctx) => editRegistration(ctx, { idleSeconds: ctx.message.idleSeconds }) }),
    );
    s.onMessage('submit', (m) =>
      m
        .when(
          (ctx) => !passwordProblem(ctx),
          (m) => m.goTo(creating, { action: editRegistration }),
        )
        .otherwise((m) =>
          m.stay({ action: (ctx) => editRegistration(ctx, { problem: passwordProblem(ctx) }) }),
        ),
    );
    s.onMessage('back', (m) => m.goTo(profile, { action: editRegistration }));
  },
  { parent: security },
);

const showError = (ctx: ActionContext<Flow> & { error: unknown }) =>
  editRegistration(ctx, { problem: problemOf(ctx.error) });

builder.state(
  creating,
  (s) => {
    s.task(
      async (ctx) => {
        if (ctx.resumed) {
          editRegistration(ctx, { problem: INTERRUPTED });
          return ctx.goTo(choosing);
        }
        const { problem, ...user } = dataOf(ctx, registration);
        const account = { ...user, ...dataOf(ctx, security) };
        return ctx.goTo(signedIn, { input: await ctx.deps.api.register(account, ctx.signal) });
      },
      { targets: [signedIn, choosing] },
    );
    s.onError((m) =>
      m
        .when(
          ({ error }) => problemOf(error).field === 'email',
          (m) => m.goTo(profile, { action: showError }),
        )
        .otherwise((m) => m.goTo(choosing, { action: showError })),
    );
    s.after(REQUEST_TIMEOUT, (m) =>
      m.goTo(choosing, { action: (ctx) => editRegistration(ctx, { problem: TIMED_OUT }) }),
    );
    s.onMessage('cancel', (m) => m.goTo(choosing));
  },
  { parent: security, tags: ['busy'] },
);

builder.state(expired, (s) => s.onMessage('logIn', (m) => m.goTo(login)), { parent: signedOut });

builder.dataState(
  signedIn,
  ({ input }) => input,
  (s) => {
    s.effect(({ deps, post }) => deps.watchActivity(() => post('activity')));
    s.idle(idleLimit, (m) => m.goTo(expired));
    s.onMessage('activity', (m) => m.goTo(present));
    s.onMessage('signOut', (m) => m.goTo(login));
  },
  { initial: present },
);

const almostIdleLimit = (ctx: ReadContext<Flow>) => idleLimit(ctx) - WARNING_SECONDS * 1000;

builder.state(present, (s) => s.idle(almostIdleLimit, (m) => m.goTo(away)), { parent: signedIn });
builder.state(away, undefined, { parent: signedIn });

export const builtAccount = builder.build();
