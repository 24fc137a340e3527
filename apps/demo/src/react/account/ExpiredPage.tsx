import { Account } from './context.js';

export function ExpiredPage() {
  const { send } = Account.useMachineRef();

  return (
    <div className="card">
      <h2 tabIndex={-1} data-focus>
        Signed out
      </h2>
      <p>You were idle for a while, so your session has ended.</p>
      <div className="actions">
        <button className="primary" onClick={() => send('logIn')}>
          Log in again
        </button>
      </div>
    </div>
  );
}
