// A template's `{{ }}` holds a field of the employee or a formula expression.

import {
  CERTIFICATE_TEMPLATES,
  employmentIn,
  termsIn,
  type Employee,
} from '@kontor/contracts/payroll';
import { formatDate, lastDayOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { leaveOf } from '../../absences/absences.ts';
import { establishmentOf } from '../../settings/setup.ts';
import { factsNear, valueOfExpression } from '../../worksheets/facts.ts';
import { claimBalance } from '../../worksheets/history.ts';
import { loadWholeSheet, type Worksheet } from '../../worksheets/worksheet.ts';

/** What Kontor does not know is left to be filled in by hand. */
const BLANK = '____________';
const NONE = 'keine';

export async function fill(
  context: Context,
  text: string,
  employee: Employee,
  month: Month,
): Promise<string> {
  const sheet = await loadWholeSheet(context, employee, month);
  const { setup, absences } = sheet;
  const employment = employmentIn(employee, month);
  const terms = termsIn(employment, month);
  const facts = factsNear(sheet, employment, month);
  const { entitlement } = leaveOf(employment, absences, setup, month);
  const maintained = employee.relatives
    .filter((each) => each.maintained)
    .map((each) => `${each.firstName} ${each.familyName ?? employee.familyName}`);
  const fields = new Map(
    Object.entries({
      ...facts.fields,
      Firma: (await getCompany(context)).name,
      Heute: formatDate(context.today, 'de'),
      Arbeitsort: establishmentOf(setup, terms, 'workplaceOf').town ?? '',
      Versicherungstraeger: establishmentOf(setup, terms, 'insurerOf').insurerName,
      Vorsorgekasse: employment.severanceFundFrom
        ? (establishmentOf(setup, terms, 'fundOf').fundName ?? setup.main.fundName ?? '')
        : NONE,
      Urlaubsanspruch: entitlement.isZero() ? '' : entitlement,
      Sonderzahlungen: terms.specialPayments ? 'Urlaubszuschuss und Weihnachtsremuneration' : NONE,
      Forderungen: claimsOf(sheet, month).join('\n') || NONE,
      Unterhaltsberechtigte: maintained.join(', '),
    }),
  );

  return text.replace(/\{\{([^{}]*)\}\}/g, (_whole, inner: string) => {
    const value =
      fields.get(inner.trim()) ??
      formatMoney(valueOfExpression(inner, facts, CERTIFICATE_TEMPLATES.one), 'de');
    return typeof value === 'object'
      ? formatNumber(value, 'de', /bezug|basis|lohn/i.test(inner) ? 2 : 0)
      : String(value) || BLANK;
  });
}

/** Those in force, by rank. */
function claimsOf(sheet: Worksheet, month: Month): string[] {
  return sheet.employee.claims
    .filter(({ stoppedOn }) => stoppedOn === null || stoppedOn > lastDayOf(month))
    .toSorted((a, b) => a.servedOn.localeCompare(b.servedOn))
    .map((claim, at) => {
      const { creditor, court, fileNumber, servedOn, kind, monthly } = claim;
      const { open } = claimBalance(sheet, claim, shiftMonth(month, 1));
      const parts = [
        `${at + 1}. ${creditor}`,
        [court, fileNumber].filter(Boolean).join(' '),
        `zugestellt am ${formatDate(servedOn, 'de')}`,
        `offen ${formatMoney(open, 'de')} Euro`,
        kind === 'maintenance' &&
          monthly &&
          `laufender Unterhalt ${formatMoney(monthly, 'de')} Euro`,
      ];
      return parts.filter(Boolean).join(', ');
    });
}
