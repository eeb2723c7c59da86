import { sessionApi } from '@kontor/contracts/platform';
import { call } from '#ui/api';

export const LAST_COMPANY = 'kontor.company';

/** Loads the page anew, so that nothing of this user stays in memory for the next. */
export async function signOut(): Promise<void> {
  await call(sessionApi.signOut);
  location.assign('/');
}
