// Settlements by the attribute that a cost list goes by.

import { EMPLOYEE_GROUP_LABELS, labels, type ListedFigure } from '@kontor/contracts/payroll';
import { formatMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { sharedOut } from '../../months/costs.ts';
import { totalOf } from '../../settlements/stored.ts';
import { sumColumn } from '../columns.ts';
import {
  grouped,
  loadCostCentreNames,
  loadEstablishmentNames,
  personOf,
  select,
  type Selected,
  type Selection,
} from '../selection.ts';

export const DIMENSIONS = labels({
  employee: ['Dienstnehmer', 'Employee'],
  month: ['Monat', 'Month'],
  establishment: ['Betrieb', 'Establishment'],
  costCentre: ['Kostenstelle', 'Cost centre'],
  group: ['Beschäftigtengruppe', 'Employee group'],
  municipality: ['Gemeinde', 'Municipality'],
  taxOffice: ['Finanzamt', 'Tax office'],
  insurer: ['Versicherungsträger', 'Insurer'],
  workplace: ['Arbeitsstätte', 'Workplace'],
});
export const BEFORE_ALLOWANCE = wording(
  'Ohne den Freibetrag für kleine Lohnsummen und die Abgabe für Geringfügige, die die ganze Firma betreffen.',
  'Without the allowance for small payrolls and the charge on marginal staff, which concern the whole company.',
);

/** A settlement, or the share of it that one cost centre bears. */
export interface Slice extends Selected {
  readonly name: string;
  readonly shareOf: (amount: Money) => Money;
}

export async function slices(
  context: Context,
  selection: Selection,
  by: keyof typeof DIMENSIONS,
): Promise<[string, Slice[]][]> {
  const { language } = context;
  const named = await loadEstablishmentNames(context);
  const centreNamed = await loadCostCentreNames(context);
  const all = (await select(context, selection)).flatMap((row): Slice | Slice[] => {
    const {
      input: { assignment, employment },
      result,
      month,
    } = row.settlement;

    if (by === 'costCentre') {
      return result.costShares.map(({ costCentre }, at) => ({
        ...row,
        name: centreNamed(costCentre),
        shareOf: (amount) => sharedOut(row.settlement, amount)[at]?.amount ?? Money.zero,
      }));
    }
    const names = {
      employee: personOf(row.employee).person,
      month,
      establishment: named(assignment.establishment),
      group: EMPLOYEE_GROUP_LABELS[employment.group][language],
      municipality: named(assignment.municipality, 'municipalityName'),
      taxOffice: named(assignment.taxOffice, 'taxOfficeName'),
      insurer: named(assignment.insurer, 'insurerName'),
      workplace: named(assignment.workplace),
    };
    return { ...row, name: names[by], shareOf: (amount) => amount };
  });
  return grouped(all, ({ name }) => name).map(([name, own]) => [
    by === 'month' ? formatMonth(name, language) : name,
    own,
  ]);
}

export function sumOf(own: readonly Slice[], key: ListedFigure): Money {
  return Money.sum(own.map(({ settlement, shareOf }) => shareOf(totalOf([settlement], key))));
}

export const COST_COLUMNS = {
  gross: sumColumn('Brutto', 'Gross'),
  provisions: sumColumn('Vorsorge', 'Provision', 9),
  svEmployer: sumColumn('SV DG', 'Firm SV', 11),
  bv: sumColumn('BV', 'BV', 9),
  db: sumColumn('DB', 'DB', 9),
  dz: sumColumn('DZ', 'DZ', 8),
  municipalTax: sumColumn('KommSt', 'Municipal', 9),
  viennaLevy: sumColumn('DGA', 'Vienna', 7),
  employerCost: sumColumn('Kosten', 'Cost'),
};

export function costsOf(own: readonly Slice[]): Record<keyof typeof COST_COLUMNS, Money> {
  return mapValues(COST_COLUMNS, (_, key) => sumOf(own, key));
}
