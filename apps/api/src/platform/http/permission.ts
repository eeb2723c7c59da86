import {
  id,
  RIGHTS,
  RIGHTS_OF_ROLE,
  ROLES,
  type Access,
  type Right,
  type Role,
} from '@kontor/contracts/endpoint';
import type { Actor } from '#platform/context';
import { readChoice, type Transaction } from '#platform/database';
import { forbidden, found, notFound } from '#platform/errors';

export const ACCESS_LEVELS: readonly Access[] = ['public', 'signed-in', 'installation', ...RIGHTS];

/** The part of a context that says who may do what. */
export interface Permission {
  readonly user: Actor;
  readonly companyId?: string;
  readonly rights?: readonly Right[];
}

export function isRight(access: Access): access is Right {
  return RIGHTS.some((right) => right === access);
}

export async function authorise(
  db: Transaction,
  user: Actor,
  access: Access,
  companyId: string | undefined,
): Promise<Permission> {
  if (access === 'installation' && !user.isAdministrator) throw forbidden();
  if (!isRight(access)) return { user };

  // To a stranger, a company looks as if it did not exist.
  if (companyId === undefined || !id.safeParse(companyId).success) throw notFound();
  const rights = RIGHTS_OF_ROLE[await roleIn(db, user, companyId)];
  if (!rights.includes(access)) throw forbidden();
  return { user, companyId: companyId.toLowerCase(), rights };
}

export async function roleIn(db: Transaction, user: Actor, companyId: string): Promise<Role> {
  if (user.isAdministrator) {
    found(await db.company.findUnique({ where: { id: companyId }, select: { id: true } }));
    return 'administrator';
  }
  const membership = await db.membership.findFirst({ where: { companyId, userId: user.id } });
  return readChoice(ROLES, found(membership).role);
}
