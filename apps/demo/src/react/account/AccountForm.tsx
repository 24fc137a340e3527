import type { ReactNode } from 'react';
import type { Problem } from '../../api/contract.js';
import { Account } from './context.js';

interface Props {
  title: string;
  subtitle: string;
  action: string;
  problem: Problem | undefined;
  /** The way out of the form, which gives way to Cancel during a request. */
  exit: ReactNode;
  children: ReactNode;
}

export function AccountForm({ title, subtitle, action, problem, exit, children }: Props) {
  const { send } = Account.useMachineRef();
  const busy = Account.useSelector((snapshot) => snapshot.hasTag('busy'));

  return (
    <form
      className="card"
      aria-label={title}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        send('submit');
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') send('cancel');
      }}
    >
      <header>
        <h2>{title}</h2>
        <p className="quiet">{subtitle}</p>
      </header>
      {children}
      {problem && (
        <p id="problem" className="notice" role="alert">
          {problem.message}
        </p>
      )}
      <div className="actions">
        <button className={busy ? 'primary busy' : 'primary'} aria-disabled={busy}>
          {action}
        </button>
        {!busy && exit}
        {busy && (
          <button type="button" onClick={() => send('cancel')}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}
