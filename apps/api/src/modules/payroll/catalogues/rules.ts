// What a record of a catalogue must agree with, beyond the form of its fields.

import { required } from '@kontor/contracts/endpoint';
import type { CataloguePath } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { decimal } from '@kontor/domain/money';
import { compileFormula, FormulaFault, SEVERANCE_FUND_RATE } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { checkValidities } from '../records/references.ts';
import { toWageType } from '../settings/setup.ts';
import { loadCatalogue, numbered, type Stored } from './store.ts';

type Rule<Path extends CataloguePath> = (
  record: Stored<Path>,
  others: Stored<Path>[],
  context: Context,
) => Promise<void> | void;

const DEEPEST_GROUP = 5;

const refusals = {
  formula: defineError('formula-invalid', ({ place, wording }: FormulaFault) => ({
    de: `Zeile ${place.line}, Spalte ${place.column}: ${wording.de}`,
    en: `Line ${place.line}, column ${place.column}: ${wording.en}`,
  })),
  circle: defineError('chain-invalid', () => ({
    de: 'Diese Kette führt im Kreis oder ist zu lang.',
    en: 'This chain runs in a circle or is too long.',
  })),
  account: defineError('deduction-without-account', () => ({
    de: 'Abzüge, Zuzahlungen und Zahlungen an Dritte brauchen ein Konto. Wählen Sie eine Lohngruppe mit Konten, oder tragen Sie eines ein.',
    en: 'Deductions, additions and payments to third parties need an account. Choose a wage group with accounts, or enter one.',
  })),
  unit: defineError('absence-unit-differs', () => ({
    de: 'Fehlzeitarten derselben gesetzlichen Art brauchen dieselbe Einheit.',
    en: 'Absence types of the same statutory kind need the same unit.',
  })),
  fundRate: defineError('fund-rate-too-low', () => ({
    de: 'Der Satz liegt unter dem gesetzlichen.',
    en: 'The rate lies below the legal one.',
  })),
};

export const formulaInvalid = refusals.formula;

export const RULES: { [Path in CataloguePath]?: Rule<Path> } = {
  'pay-formulas'({ text }) {
    const compiled = compileFormula(text);
    if (compiled instanceof FormulaFault) throw refusals.formula(compiled).at('text');
  },
  async 'wage-types'(type, others, context) {
    checkChain([type, ...others], 'followOn', others.length + 1);
    const group = (await loadCatalogue(context, 'wage-groups')).find(
      ({ number }) => number === type.wageGroup,
    );
    const { payment } = toWageType(type).classification;
    const account =
      payment === 'provision' ? group?.contraAccount : (type.account ?? group?.account);
    const needsAccount =
      ['deduction', 'addition', 'provision'].includes(payment) &&
      !['repaidWages', 'vat'].includes(type.scheme);
    if (needsAccount && !account) throw refusals.account().at('wageGroup');
  },
  'staff-groups': (group, others) => checkChain([group, ...others], 'parent', DEEPEST_GROUP),
  'payroll-constants': ({ values }) => checkValidities('values', values, () => false),
  'absence-types'({ kind, unit }, others) {
    if (kind && others.some((other) => other.kind === kind && other.unit !== unit))
      throw refusals.unit().at('unit');
  },
  establishments(establishment) {
    for (const name of ['fundPercent', 'secondFundPercent', 'thirdFundPercent'] as const) {
      if (decimal(establishment[name] ?? 100).lessThan(SEVERANCE_FUND_RATE.rows.at(-1)?.value ?? 0))
        throw refusals.fundRate().at(name);
    }
    if (!establishment.shortTimeFrom) return;
    for (const name of ['shortTimeHoursLost', 'shortTimeWeeklyHours'] as const) {
      if (decimal(establishment[name] ?? 0).isZero()) throw required().at(name);
    }
  },
};

function checkChain<Link extends string>(
  records: readonly ({ number: string } & Record<Link, string | null>)[],
  link: Link,
  longest: number,
): void {
  const all = numbered(records);
  for (const first of records) {
    let length = 1;
    for (let next = all.get(first[link] ?? ''); next; next = all.get(next[link] ?? ''))
      if (++length > longest) throw refusals.circle().at(link);
  }
}
