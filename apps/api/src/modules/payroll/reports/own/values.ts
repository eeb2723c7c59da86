// What one column of an own report says about one person.

import {
  EMPLOYEE_GROUP_LABELS,
  employmentIn,
  OWN_REPORTS,
  termsIn,
} from '@kontor/contracts/payroll';
import { eachMonth, firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { Decimal, Money } from '@kontor/domain/money';
import { isValidIn } from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import type { CellValue } from '#platform/reports';
import { leaveOf, lengthOf } from '../../absences/absences.ts';
import { employmentOf } from '../../employees/records.ts';
import { totalOf, type Settled } from '../../settlements/stored.ts';
import { monthlyBasisOf } from '../../worksheets/employment.ts';
import { factsNear, valueOfExpression } from '../../worksheets/facts.ts';
import { averageIn } from '../../worksheets/history.ts';
import type { Worksheet } from '../../worksheets/worksheet.ts';
import type { OwnColumn, ShownColumn } from './layout.ts';

export const NEEDS_HISTORY: readonly OwnColumn['source'][] = [
  'average',
  'absence',
  'formula',
  'leave',
];

export function valueOf(
  { defined: column, from, to }: ShownColumn,
  sheet: Worksheet,
  settlements: readonly Settled[],
  language: Language,
): CellValue {
  const { employee, setup, absences } = sheet;
  const employment = employmentIn(employee, to);
  const terms = termsIn(employment, to);
  const { source } = column;
  const number = column.key?.toUpperCase() ?? '';
  const lines = settlements
    .flatMap(({ result }) => result.lines)
    .filter(
      ({ wageType }) => (source === 'wageGroup' ? wageType.wageGroup : wageType.key) === number,
    );
  switch (source) {
    case 'svNumber':
    case 'birthDate':
    case 'phone':
    case 'email':
    case 'nationality':
    case 'staffGroup':
    case 'iban':
      return employee[source];
    case 'address':
      return [employee.street, employee.postcode, employee.town].filter(Boolean).join(' ');
    case 'entryDate':
    case 'exitDate':
      return employment[source];
    case 'seniorityDate':
      return employment.seniorityDate ?? employment.entryDate;
    case 'ownField':
      return employee.ownFields.find(({ field }) => field === number)?.value ?? null;
    case 'group':
      return EMPLOYEE_GROUP_LABELS[terms.group][language];
    case 'occupation':
    case 'weeklyHours':
    case 'hourlyRate':
    case 'establishment':
    case 'costCentre':
      return terms[source];
    case 'monthlyPay':
      return monthlyBasisOf(terms);
    case 'wageType':
    case 'wageGroup':
      return Money.sum(lines.map(({ amount }) => Money.of(amount)));
    case 'wageTypeQuantity':
      return Decimal.sum(0, ...lines.map(({ quantity }) => quantity ?? 0)).toFixed();
    case 'average':
      return Money.round(
        Decimal.sum(
          0,
          ...eachMonth(from, to).map((month) => averageIn(sheet, number, month).amount),
        ),
      );
    case 'constant':
      return (
        employment.constants.findLast((each) => each.constant === number && isValidIn(each, to))
          ?.value ?? null
      );
    case 'absence':
      return Decimal.sum(
        0,
        ...absences
          .filter(({ type }) => type === number)
          .map((each) =>
            lengthOf(
              each,
              employmentOf(employee, each.employmentId),
              setup,
              firstDayOf(from),
              lastDayOf(to),
            ),
          ),
      ).toFixed();
    case 'leave':
      return leaveOf(employment, absences, setup, to).remainder.toFixed();
    case 'formula':
      return valueOfExpression(
        column.key ?? '0',
        factsNear(sheet, employment, to),
        OWN_REPORTS.one,
      );
    case 'svDays':
    case 'taxDays':
      return totalOf(settlements, source).decimal.toFixed();
    default:
      return totalOf(settlements, source);
  }
}
