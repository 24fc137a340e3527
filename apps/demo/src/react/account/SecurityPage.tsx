import { IDLE_LIMITS, MIN_PASSWORD_LENGTH } from '../../api/contract.js';
import type { RegistrationForm } from '../../trees/account-schema.js';
import { AccountForm } from './AccountForm.js';
import { Account } from './context.js';
import { TextField } from './TextField.js';

export function SecurityPage({ form, password }: { form: RegistrationForm; password: string }) {
  const [snapshot, send] = Account.useMachine();

  return (
    <AccountForm
      title="Secure your account"
      subtitle={`Step 2 of 2, for ${form.email}`}
      action="Create account"
      problem={form.problem}
      exit={
        <button type="button" onClick={() => send('back')}>
          Back
        </button>
      }
    >
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={form.email} />
      <TextField
        label={`Password (${MIN_PASSWORD_LENGTH} characters or more)`}
        name="password"
        type="password"
        autoComplete="new-password"
        data-focus
        value={password}
        problem={form.problem}
        onChange={(password) => send({ type: 'setPassword', password })}
      />
      <div className="field">
        <label htmlFor="idle">Sign me out when idle for</label>
        <select
          id="idle"
          value={form.idleSeconds}
          disabled={snapshot.hasTag('busy')}
          onChange={(event) =>
            send({ type: 'setIdleLimit', idleSeconds: Number(event.target.value) })
          }
        >
          {IDLE_LIMITS.map(({ seconds, label }) => (
            <option key={seconds} value={seconds}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </AccountForm>
  );
}
