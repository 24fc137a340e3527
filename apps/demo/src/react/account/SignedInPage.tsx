import type { User } from '../../api/contract.js';
import { WARNING_SECONDS } from '../../trees/account.js';
import { idleLimit } from '../../display.js';
import { Account } from './context.js';

export function SignedInPage({ user }: { user: User }) {
  const [snapshot, send] = Account.useMachine();

  return (
    <div className="card">
      <header>
        <h2 tabIndex={-1} data-focus>
          Welcome, {user.name}
        </h2>
        <p className="quiet">{user.email}</p>
      </header>
      <p>You will be signed out if you do nothing for {idleLimit(user.idleSeconds)}.</p>
      <div className="actions">
        <button onClick={() => send('signOut')}>Sign out</button>
      </div>
      {snapshot.matches('away') && (
        <p className="notice warning" role="alert">
          Still there? Click or press a key within {WARNING_SECONDS} seconds to stay signed in.
        </p>
      )}
    </div>
  );
}
