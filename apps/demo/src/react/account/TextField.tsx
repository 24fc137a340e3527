import type { ComponentProps } from 'react';
import type { Problem } from '../../api/contract.js';
import { Account } from './context.js';

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  name: NonNullable<Problem['field']>;
  problem: Problem | undefined;
  onChange: (value: string) => void;
}

export function TextField({ label, name, problem, onChange, ...input }: Props) {
  const busy = Account.useSelector((snapshot) => snapshot.hasTag('busy'));
  const invalid = problem?.field === name;

  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      <input
        {...input}
        id={name}
        name={name}
        required
        readOnly={busy}
        aria-invalid={invalid}
        aria-describedby={invalid ? 'problem' : undefined}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
