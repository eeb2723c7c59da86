import { required } from '@kontor/contracts/endpoint';
import type { EmploymentRecord, Establishment, Terms } from '@kontor/contracts/payroll';
import { monthOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { checkDeleted } from '#platform/errors';
import { updateRows } from '../records/rows.ts';

export interface EmploymentKey {
  readonly employeeId: string;
  readonly employmentId: string;
}

const outsideEmployment = defineError('terms-outside-employment', () => ({
  de: 'Dieser Monat liegt außerhalb des Dienstverhältnisses.',
  en: 'This month lies outside the employment.',
}));

const soleEarnerWithoutChild = defineError('sole-earner-without-child', () => ({
  de: 'Der Absetzbetrag setzt mindestens ein Kind voraus. Erfassen Sie die Kinder.',
  en: 'This credit requires at least one child. Enter the children.',
}));

const raisedCreditBarred = defineError('raised-pensioner-credit-barred', () => ({
  de: 'Diesen Absetzbetrag gibt es nur bei einer Firmenpension, und nicht neben dem für Alleinverdiener.',
  en: 'This credit is only for a company pension, and not beside that for sole earners.',
}));

const firstTerms = defineError(
  'first-terms',
  () => ({
    de: 'Die ersten Bezüge eines Dienstverhältnisses lassen sich nur ändern, nicht löschen.',
    en: 'The first terms of an employment can be changed but not deleted.',
  }),
  'conflict',
);

export function checkTermsMonth(employment: EmploymentRecord, from: Month): void {
  const { entryDate, exitDate, terms } = employment;
  if (terms.some((existing) => existing.from === from)) return;
  if (from < monthOf(entryDate) || (exitDate !== null && from > monthOf(exitDate))) {
    throw outsideEmployment().at('from');
  }
}

/** Terms of the same month are changed in place, so that the log shows just what differs. */
export async function storeTerms(
  { db, companyId }: Context,
  employment: EmploymentKey,
  terms: Terms,
): Promise<void> {
  const key = { companyId, ...employment, from: terms.from };
  const row = { ...terms, ...key };
  if ((await db.terms.count({ where: key })) > 0)
    await updateRows(db, 'Terms', Object.keys(key), [row]);
  else await insertRows(db, 'Terms', [row]);
}

export async function removeTerms(
  { db, companyId }: Context,
  { id: employmentId, terms }: EmploymentRecord,
  from: Month,
): Promise<void> {
  if (terms[0]?.from === from) throw firstTerms();
  checkDeleted(await db.terms.deleteMany({ where: { companyId, employmentId, from } }));
}

/** Checks them, and fills in what follows from the rest. */
export function completeTerms(terms: Terms, main: Establishment): Terms {
  checkTerms(terms);
  return { ...terms, establishment: terms.establishment ?? main.number };
}

function checkTerms(terms: Terms): void {
  // A notice holds for one year, which the terms may long outlast.
  if (terms.monthlyTaxAllowance !== null && terms.allowanceYear === null)
    throw required().at('allowanceYear');
  for (const field of ['carCo2', 'carRegistered'] as const) {
    if (terms.carCost !== null && terms[field] === null) throw required().at(field);
  }
  if (terms.soleEarner && terms.children.length === 0) {
    throw soleEarnerWithoutChild().at('soleEarner');
  }
  if (terms.raisedPensionerCredit && (terms.soleEarner || terms.group !== 'pensioner'))
    throw raisedCreditBarred().at('raisedPensionerCredit');
  for (const field of ['commuterKm', 'commuterDays'] as const) {
    if (terms.commuterKind !== null && terms[field] === null) throw required().at(field);
  }
}
