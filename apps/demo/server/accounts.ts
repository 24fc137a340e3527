import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { checkNewPassword, checkUser, type Credentials, type User } from '../src/api/contract.js';
import { Refusal } from './http.js';

const derive = promisify<string, Buffer, number, Buffer>(scrypt);
const hashOf = (password: string, salt: Buffer) => derive(password.normalize(), salt, 32);
const keyOf = (email: string) => email.trim().toLowerCase();

/** Accounts in memory. Of a password, only a salted hash is kept. */
export class Accounts {
  private readonly byEmail = new Map<string, { user: User; salt: Buffer; hash: Buffer }>();

  async register({ password, ...given }: User & Credentials): Promise<User> {
    const problem = checkUser(given) ?? checkNewPassword(password);
    if (problem) throw new Refusal(422, problem);

    const user = { ...given, name: given.name.trim(), email: keyOf(given.email) };
    const salt = randomBytes(16);
    const hash = await hashOf(password, salt);
    // Asked after hashing, so that of two requests at once only one gets the address.
    if (this.byEmail.has(user.email)) {
      throw new Refusal(409, { field: 'email', message: 'That email has an account already.' });
    }
    this.byEmail.set(user.email, { user, salt, hash });
    return user;
  }

  async logIn({ email, password }: Credentials): Promise<User> {
    const account = this.byEmail.get(keyOf(email));
    const hash = await hashOf(password, account?.salt ?? randomBytes(16));
    if (account && timingSafeEqual(hash, account.hash)) return account.user;
    throw new Refusal(401, { field: 'password', message: 'The email or password is wrong.' });
  }
}
