import { accountOptions } from '../../options.js';
import { Account } from './context.js';
import { ExpiredPage } from './ExpiredPage.js';
import { LoginPage } from './LoginPage.js';
import { ProfilePage } from './ProfilePage.js';
import { SecurityPage } from './SecurityPage.js';
import { SignedInPage } from './SignedInPage.js';

export function AccountExample() {
  return (
    <Account.Provider options={accountOptions}>
      <CurrentPage />
    </Account.Provider>
  );
}

// `matches` narrows the snapshot: a state's data can be read only where it is known to exist.
function CurrentPage() {
  const [snapshot] = Account.useMachine();

  if (snapshot.matches('login')) return <LoginPage form={snapshot.data.login} />;
  if (snapshot.matches('signedIn')) return <SignedInPage user={snapshot.data.signedIn} />;
  if (!snapshot.matches('registration')) return <ExpiredPage />;
  return snapshot.matches('security') ? (
    <SecurityPage form={snapshot.data.registration} password={snapshot.data.security.password} />
  ) : (
    <ProfilePage form={snapshot.data.registration} />
  );
}
