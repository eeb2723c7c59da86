import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

/** The library's defaults are argon2id with 19 MiB and two passes, as OWASP recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize());
}

let decoy: Promise<string> | undefined;

/** Takes as long without a stored hash, so that timing does not tell who has an account. */
export async function verifyPassword(stored: string | undefined, given: string): Promise<boolean> {
  decoy ??= hashPassword(randomUUID());
  return verify(stored ?? (await decoy), given.normalize());
}
