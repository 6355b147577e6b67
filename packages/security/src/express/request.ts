/** The claims of a verified token. */
export interface AuthenticatedUser {
  userId: string;
  role: string;
  permissions: string[];
}

declare global {
  // Express offers only this namespace for adding to its request. `User` is declared as Passport declares it.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Express {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface User extends AuthenticatedUser {}

    interface Request {
      user?: User | undefined;
      /** Set by the brute-force guard. Call it after a successful attempt. */
      bruteforceReset?: () => Promise<void>;
    }
  }
}
