// Settlements know a creditor's claim by its file number.

import { required } from '@kontor/contracts/endpoint';
import type { Employee } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { alreadyTaken } from '#platform/errors';

const claimServed = defineError(
  'claim-served',
  (p: { fileNumber: string }) => ({
    de: `Für „${p.fileNumber}“ ist schon einbehalten worden, daher bleiben Forderung und Aktenzeichen erhalten. Tragen Sie stattdessen „Eingestellt am“ ein.`,
    en: `Pay has been withheld for “${p.fileNumber}”, so the claim and its file number are kept. Enter “Stopped on” instead.`,
  }),
  'conflict',
);

export function checkClaims({ claims }: Pick<Employee, 'claims'>): void {
  for (const [at, { fileNumber, kind, court }] of claims.entries()) {
    if (claims.findIndex((other) => other.fileNumber === fileNumber) < at)
      throw alreadyTaken({ value: fileNumber }).at('claims', at, 'fileNumber');
    if (kind !== 'instalment' && !court) throw required().at('claims', at, 'court');
  }
}

/** Without its number, a claim would be collected anew and what was withheld never paid. */
export async function checkServedClaimsKept(
  { db, companyId }: Context,
  before: Employee,
  { claims }: Pick<Employee, 'claims'>,
): Promise<void> {
  for (const { fileNumber } of before.claims) {
    if (claims.some((claim) => claim.fileNumber === fileNumber)) continue;
    const result = { path: ['withheld'], array_contains: [{ claimId: fileNumber }] };
    const where = { companyId, employeeId: before.id, standing: true, result };
    if ((await db.settlement.count({ where })) > 0) throw claimServed({ fileNumber });
  }
}
