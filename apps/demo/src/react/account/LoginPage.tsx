import type { LoginForm } from '../../trees/account-schema.js';
import { AccountForm } from './AccountForm.js';
import { Account } from './context.js';
import { TextField } from './TextField.js';

export function LoginPage({ form }: { form: LoginForm }) {
  const { send } = Account.useMachineRef();

  return (
    <AccountForm
      title="Log in"
      subtitle="Accounts last until the demo's server stops."
      action="Log in"
      problem={form.problem}
      exit={
        <button type="button" onClick={() => send('register')}>
          Register
        </button>
      }
    >
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        data-focus
        value={form.email}
        problem={form.problem}
        onChange={(email) => send({ type: 'setEmail', email })}
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        value={form.password}
        problem={form.problem}
        onChange={(password) => send({ type: 'setPassword', password })}
      />
    </AccountForm>
  );
}
