import type { RegistrationForm } from '../../trees/account-schema.js';
import { AccountForm } from './AccountForm.js';
import { Account } from './context.js';
import { TextField } from './TextField.js';

export function ProfilePage({ form }: { form: RegistrationForm }) {
  const { send } = Account.useMachineRef();

  return (
    <AccountForm
      title="About you"
      subtitle="Step 1 of 2"
      action="Continue"
      problem={form.problem}
      exit={
        <button type="button" onClick={() => send('back')}>
          Back
        </button>
      }
    >
      <TextField
        label="Name"
        name="name"
        autoComplete="name"
        data-focus
        value={form.name}
        problem={form.problem}
        onChange={(name) => send({ type: 'setName', name })}
      />
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="email"
        value={form.email}
        problem={form.problem}
        onChange={(email) => send({ type: 'setEmail', email })}
      />
    </AccountForm>
  );
}
