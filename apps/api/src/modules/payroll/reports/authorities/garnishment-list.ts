import { PERSON_FIELDS, wordField } from '@kontor/contracts/payroll';
import { shiftMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { found } from '#platform/errors';
import { defineReport } from '#platform/reports';
import { findSettlements } from '../../settlements/stored.ts';
import { claimBalance } from '../../worksheets/history.ts';
import { dateColumn, PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import { MONTHS, PAYROLL_LIST, personOf, selectStaff, STAFF } from '../selection.ts';

export const garnishmentList = defineReport({
  key: 'garnishments',
  title: wording('Pfändungsliste', 'Garnishment list'),
  description: wording(
    'Einbehaltenes und Offenes je Forderung, nach Rang',
    'What is withheld and left of each claim, by rank',
  ),
  ...PAYROLL_LIST,
  parameters: { ...MONTHS, ...STAFF },
  async rows(context, { from, to, employee: wanted }) {
    const debtors = (await selectStaff(context, wanted)).filter(({ claims }) => claims.length > 0);
    const all = await findSettlements(context, {
      standing: true,
      employeeId: { in: debtors.map(({ id }) => id) },
    });
    return debtors.flatMap((employee) => {
      const sheet = { past: all.filter(({ employeeId }) => employeeId === employee.id) };
      return employee.claims
        .toSorted((a, b) => a.servedOn.localeCompare(b.servedOn))
        .map((claim) => {
          const [before, then] = [
            claimBalance(sheet, claim, from),
            claimBalance(sheet, claim, shiftMonth(to, 1)),
          ];
          return {
            ...personOf(employee),
            servedOn: claim.servedOn,
            fileNumber: claim.fileNumber,
            creditor: claim.creditor,
            kind: wordField(found(PERSON_FIELDS.claims.fields?.kind), claim.kind, context.language),
            withheld: Money.of(then.withheld).minus(Money.of(before.withheld)),
            open: Money.of(then.open),
          };
        });
    });
  },
  columns: {
    person: PERSON_COLUMN,
    servedOn: dateColumn('Zugestellt', 'Served'),
    fileNumber: textColumn('Aktenzeichen', 'File number', 16),
    kind: textColumn('Art', 'Kind', 12),
    creditor: textColumn('Gläubiger', 'Creditor'),
    withheld: sumColumn('Einbehalten', 'Withheld'),
    open: sumColumn('Offen', 'Open'),
  },
});
