import type { Api, Credentials, Problem, User } from '../api/contract.js';

export interface LoginForm extends Credentials {
  problem?: Problem;
}

export interface RegistrationForm extends User {
  problem?: Problem;
}

export interface Account {
  messages:
    | { type: 'setName'; name: string }
    | { type: 'setEmail'; email: string }
    | { type: 'setPassword'; password: string }
    | { type: 'setIdleLimit'; idleSeconds: number }
    | { type: 'submit' }
    | { type: 'cancel' }
    | { type: 'back' }
    | { type: 'register' }
    | { type: 'logIn' }
    | { type: 'activity' }
    | { type: 'signOut' };

  data: {
    login: LoginForm;
    /** Shared by both pages of the form. */
    registration: RegistrationForm;
    /** Apart from the rest of the form, so that it can be left out of saves. */
    security: { password: string };
    signedIn: User;
  };

  input: { signedIn: User };

  deps: {
    api: Pick<Api, 'logIn' | 'register'>;
    /** Calls `listener` at each sign of life from the user. Returns what stops that. */
    watchActivity(listener: () => void): () => void;
  };

  // Listed so that `login` and `registration` can each have a file of their own.
  states:
    | ('signedOut' | 'expired')
    | ('login' | 'editing' | 'checking')
    | ('registration' | 'profile' | 'security' | 'choosing' | 'creating')
    | ('signedIn' | 'present' | 'away');
}
