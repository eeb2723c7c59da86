// What a month owes each insurer, tax office and municipality.

import type { DueKind, Establishment, PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import {
  marginalStaffCharge,
  payrollLawFor,
  splitByWeights,
  type TariffBlock,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { loadCharges } from '../months/sums.ts';
import { loadOverrides } from '../settings/law.ts';
import { reachingInto, totalOf, type Settled } from '../settlements/stored.ts';
import { loadDeferrals } from './deferrals.ts';

export interface Debt {
  readonly kind: DueKind;
  /** Debts with the same key are paid in one transfer. */
  readonly key: string;
  readonly month: Month;
  readonly purpose: PayrollPurpose | 'advance';
  readonly employeeId: string | null;
  readonly payee: string;
  readonly iban: string | null;
  readonly reference: string;
  readonly amount: Money;
  /** The month that it is paid with, where marginal staff are paid for yearly. */
  readonly deferredTo?: Month | undefined;
}

export interface ReportedBlock {
  readonly settlement: Settled;
  readonly block: TariffBlock;
}

/** The month's blocks as the mBGM has them, with those of compensation from earlier months. */
export async function blocksOf(
  context: Context,
  month: Month,
  own: readonly Settled[],
): Promise<ReportedBlock[]> {
  const charged =
    own.length === 0
      ? []
      : marginalStaffCharge(
          own.map(({ result }) => result),
          payrollLawFor(month, await loadOverrides(context)),
        ).tariffBlocks;
  return [...own, ...(await reachingInto(context, month))].flatMap((settlement, at) =>
    (charged[at] ?? settlement.result.tariffBlocks)
      .filter((block) => block.month === month)
      .map((block) => ({ settlement, block })),
  );
}

export async function authorityDebts(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Debt[]> {
  const senderOf = await loadSenders(context);
  const deferralOf = await loadDeferrals(context, month);
  const head = (
    kind: DueKind,
    { number }: Establishment,
  ): Pick<Debt, 'kind' | 'key' | 'month' | 'employeeId'> => ({
    kind,
    key: `${kind}:${number}`,
    month,
    employeeId: null,
  });

  const debts = (await blocksOf(context, month, settlements)).flatMap(({ settlement, block }) => {
    const at = senderOf(settlement, 'insurer');
    return block.bases.map(({ type, positions }): Debt => ({
      ...head('insurer', at),
      purpose: type === 'BV' ? 'bvOwed' : 'svOwed',
      deferredTo: deferralOf(settlement, type),
      payee: at.insurerName,
      iban: at.insurerIban,
      reference: at.insurerReference ?? at.contributionAccount ?? '',
      amount: Money.sum(positions.map(({ amount }) => Money.of(amount))),
    }));
  });

  const charges = await loadCharges(context, month, settlements);
  for (const [purpose, figure, kind] of TAXES) {
    const role = kind === 'taxOffice' ? 'taxOffice' : 'municipality';
    const groups = [...Map.groupBy(settlements, (settlement) => senderOf(settlement, role))];
    const settled = groups.map(([, own]) => totalOf(own, figure));
    const total = Money.sum(
      charges.filter(({ owed }) => owed === purpose).map(({ amount }) => amount),
    );
    // The allowance for small payrolls is the company's, and is shared out.
    const amounts = total.equals(Money.sum(settled))
      ? settled
      : splitByWeights(total, settled.map(String));
    debts.push(
      ...groups.map(([at], index) => ({
        ...head(kind, at),
        ...payeeOf(kind, at),
        purpose,
        amount: amounts[index] ?? Money.zero,
      })),
    );
  }
  return debts;
}

const OWN_ACCOUNT = {
  insurer: 'contributionAccount',
  taxOffice: 'taxNumber',
  municipality: 'municipalityName',
} as const;

/** An establishment without an account of its own with an authority goes with the main one. */
export async function loadSenders(
  context: Context,
): Promise<(settlement: Settled, role: keyof typeof OWN_ACCOUNT) => Establishment> {
  const establishments = await loadCatalogue(context, 'establishments');
  const known = numbered(establishments);
  return ({ input }, role) => {
    const own = known.get(input.assignment[role]);
    return own?.[OWN_ACCOUNT[role]] ? own : found(establishments[0]);
  };
}

const TAXES = [
  ['wageTaxOwed', 'wageTax', 'taxOffice'],
  ['dbOwed', 'db', 'taxOffice'],
  ['dzOwed', 'dz', 'taxOffice'],
  ['municipalTaxOwed', 'municipalTax', 'municipality'],
  ['viennaLevyOwed', 'viennaLevy', 'viennaLevy'],
] as const;

function payeeOf(
  kind: (typeof TAXES)[number][2],
  at: Establishment,
): Pick<Debt, 'payee' | 'iban' | 'reference'> {
  if (kind === 'taxOffice')
    return { payee: at.taxOfficeName, iban: at.taxOfficeIban, reference: at.taxNumber ?? '' };
  const payee = at.municipalityName ?? at.town ?? 'Gemeinde';
  return kind === 'municipality'
    ? {
        payee,
        iban: at.municipalityIban,
        reference: `${at.municipalityReference ?? ''} Kommunalsteuer`.trim(),
      }
    : {
        payee,
        iban: at.viennaLevyIban ?? at.municipalityIban,
        reference: `${at.viennaLevyReference ?? ''} Dienstgeberabgabe`.trim(),
      };
}
