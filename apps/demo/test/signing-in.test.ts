import { describe, expect, test } from 'vitest';
import { ApiError } from '../src/api/contract.js';
import { REQUEST_TIMEOUT, TIMED_OUT } from '../src/trees/problems.js';
import { ada, fillProfile, logIn, password, register, startAccount } from './support/account.js';

describe.each([
  {
    flow: 'logging in',
    script: logIn,
    busy: 'checking',
    ready: 'editing',
    form: 'login',
    body: { email: ada.email, password },
  },
  {
    flow: 'registering',
    script: register,
    busy: 'creating',
    ready: 'choosing',
    form: 'registration',
    body: { ...ada, password },
  },
] as const)('$flow', ({ script, busy, ready, form, body }) => {
  test('sends the form, and then holds the user and nothing else', async () => {
    const { machine, requests, answer } = startAccount(script);
    expect(machine.snapshot.state).toBe(busy);
    expect(requests.map((request) => request.body)).toEqual([body]);
    await answer(ada);
    expect(machine.snapshot.data).toEqual({ signedIn: ada });
  });

  test('takes no edit and no second submit during the request', () => {
    const { machine, requests } = startAccount(script);
    expect(machine.send({ type: 'setPassword', password: 'other' }).status).toBe('unhandled');
    expect(machine.send('submit').status).toBe('unhandled');
    expect(requests).toHaveLength(1);
  });

  test('aborts the request on cancel, and ignores its late answer', async () => {
    const { machine, requests, answer } = startAccount([...script, 'cancel']);
    expect(requests[0]?.signal.aborted).toBe(true);
    await answer(ada);
    expect(machine.snapshot.state).toBe(ready);
  });

  test('gives up on a request that takes too long', () => {
    const { machine, requests, clock } = startAccount(script);
    clock.advance(REQUEST_TIMEOUT - 1);
    expect(machine.snapshot.state).toBe(busy);
    clock.advance(1);
    expect(machine.snapshot.state).toBe(ready);
    expect(machine.snapshot.data[form]?.problem).toEqual(TIMED_OUT);
    expect(requests[0]?.signal.aborted).toBe(true);
  });

  test('shows a refusal, and retries with what was typed', async () => {
    const { machine, requests, answer } = startAccount(script);
    await answer(new ApiError({ message: 'No.' }));
    expect(machine.snapshot.data[form]?.problem).toEqual({ message: 'No.' });
    machine.send('submit');
    expect(machine.snapshot.data[form]?.problem).toBeUndefined();
    expect(requests[1]?.body).toEqual(body);
  });

  test('reports a bug instead of showing it to the user', async () => {
    const { machine, errors, answer } = startAccount(script);
    const bug = new TypeError('Not a function');
    await answer(bug);
    expect(errors).toEqual([bug]);
    expect(machine.snapshot.data[form]?.problem).toBeUndefined();
  });
});

describe('checking a form', () => {
  test('names the first field that is wrong, until the next edit', () => {
    const { machine, requests } = startAccount(['submit']);
    const field = () => machine.snapshot.data.login?.problem?.field;
    expect(field()).toBe('email');
    machine.send({ type: 'setEmail', email: ada.email });
    expect(field()).toBeUndefined();
    machine.send('submit');
    expect(field()).toBe('password');
    expect(requests).toEqual([]);
  });

  test('does not turn the page for a blank name', () => {
    const { machine } = startAccount(['register', { type: 'setName', name: '  ' }, 'submit']);
    expect(machine.snapshot.state).toBe('profile');
    expect(machine.snapshot.data.registration?.problem?.field).toBe('name');
  });

  test('does not send a short password', () => {
    const short = { type: 'setPassword', password: 'seven77' } as const;
    const { machine, requests } = startAccount([...fillProfile, short, 'submit']);
    expect(machine.snapshot.data.registration?.problem?.field).toBe('password');
    expect(requests).toEqual([]);
  });
});

describe('the two pages of registration', () => {
  test('share their data, which goes when registration is left', () => {
    const idle = { type: 'setIdleLimit', idleSeconds: 300 } as const;
    const { machine } = startAccount([...fillProfile, idle, 'back']);
    expect(machine.snapshot.data).toEqual({ registration: { ...ada, idleSeconds: 300 } });
    machine.send('back');
    machine.send('register');
    expect(machine.snapshot.data.registration?.name).toBe('');
  });

  test('turn back to the email when it is taken', async () => {
    const { machine, answer } = startAccount(register);
    const problem = { field: 'email', message: 'Taken.' } as const;
    await answer(new ApiError(problem));
    expect(machine.snapshot.state).toBe('profile');
    expect(machine.snapshot.data.registration).toEqual({ ...ada, problem });
  });
});

describe('a signed-in user', () => {
  async function signIn(user = ada) {
    const started = startAccount(logIn);
    await started.answer(user);
    return started;
  }

  test.each([30, 300])('is warned and then signed out after %i idle seconds', async (limit) => {
    const { machine, clock } = await signIn({ ...ada, idleSeconds: limit });
    const states = [(limit - 10) * 1000 - 1, 1, 9_999, 1].map((ms) => {
      clock.advance(ms);
      return machine.snapshot.state;
    });
    expect(states).toEqual(['present', 'away', 'away', 'expired']);
    expect(machine.snapshot.data).toEqual({});
  });

  test('gets the whole time again after any activity', async () => {
    const { machine, clock, watchers } = await signIn();
    clock.advance(29_000);
    watchers.forEach((notify) => notify());
    expect(machine.snapshot.state).toBe('present');
    clock.advance(29_000);
    expect(machine.snapshot.state).toBe('away');
  });

  test('leaves no timer or listener behind', async () => {
    const { machine, clock, watchers } = await signIn();
    expect(watchers.size).toBe(1);
    machine.send('signOut');
    expect([machine.snapshot.state, watchers.size, clock.pending]).toEqual(['editing', 0, 0]);
  });
});
