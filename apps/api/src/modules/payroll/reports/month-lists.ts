import {
  EMPLOYEE_GROUP_LABELS,
  employmentIn,
  FIGURE_LABELS,
  PERSON_FIELDS,
  termsIn,
  wordField,
} from '@kontor/contracts/payroll';
import { monthFrom, shiftMonth, yearOf } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { formatIban } from '@kontor/domain/identifiers';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import { balancesOf } from '../months/pay.ts';
import { loadSums } from '../months/sums.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { changesBetween } from '../recalculation/comparison.ts';
import { calculate, prepareMonth } from '../settlements/calculate.ts';
import { findSettlements, standingIn, totalOf, type Settled } from '../settlements/stored.ts';
import { claimBalance } from '../worksheets/history.ts';
import { loadWorksheets } from '../worksheets/worksheet.ts';
import {
  dateColumn,
  moneyColumn,
  MONTH_COLUMN,
  PERSON_COLUMN,
  sumColumn,
  textColumn,
} from './columns.ts';
import {
  COMPANY_LIST,
  grouped,
  MONTHS,
  MONTHS_IN_HAND,
  ONE_MONTH,
  ORIGINAL,
  PAYROLL_LIST,
  personOf,
  select,
  selectStaff,
  settlementsOf,
  STAFF,
  YEAR_THROUGH,
} from './selection.ts';

export const netList = defineReport({
  key: 'net-list',
  title: wording('Nettoliste', 'Net list'),
  description: wording(
    'Wer in einem Monat wie viel auf welchem Weg erhält',
    'Who receives how much in a month, and by which way',
  ),
  ...PAYROLL_LIST,
  parameters: { ...ONE_MONTH, ...STAFF },
  async rows(context, { month, employee: wanted }) {
    const visible = new Set((await selectStaff(context, wanted)).map(({ id }) => id));
    const balances = await balancesOf(context, month, await standingIn(context, month));
    const rows = balances
      .filter(({ employee }) => visible.has(employee.id))
      .map(({ employee, owed, amount }) => ({
        ...personOf(employee),
        method: wordField(PERSON_FIELDS.paymentMethod, employee.paymentMethod, context.language),
        iban:
          employee.paymentMethod === 'cash'
            ? notesAndCoins(owed)
            : employee.iban && formatIban(employee.iban),
        owed,
        unpaid: amount,
      }));
    return grouped(rows, ({ method }) => method).flatMap(([, own]) => own);
  },
  group: ({ method }) => method,
  columns: {
    person: PERSON_COLUMN,
    iban: textColumn('IBAN oder Stückelung', 'IBAN or denominations', 40),
    owed: sumColumn('Auszahlung', 'Payout'),
    unpaid: sumColumn('Offen', 'Unpaid'),
  },
});

const DENOMINATIONS = [
  '100',
  '50',
  '20',
  '10',
  '5',
  '2',
  '1',
  '0.5',
  '0.2',
  '0.1',
  '0.05',
  '0.02',
  '0.01',
];

function notesAndCoins(amount: Money): string {
  let left = Money.max(amount, Money.zero).decimal;
  return DENOMINATIONS.flatMap((value) => {
    const count = left.dividedToIntegerBy(value);
    left = left.modulo(value);
    return count.isZero()
      ? []
      : `${count.toFixed()} × ${formatMoney(value, 'de').replace(',00', '')}`;
  }).join('; ');
}

export const postingList = defineReport({
  key: 'payroll-postings',
  title: wording('Buchungsbeleg der Abrechnung', 'Payroll voucher'),
  description: wording(
    'Die Summen eines Monats mit ihren Konten',
    'A month’s sums with their accounts',
  ),
  ...COMPANY_LIST,
  parameters: { ...ONE_MONTH, ...ORIGINAL },
  async rows(context, { month, original }) {
    const settlements = settlementsOf(await select(context, { from: month, to: month, original }));
    const sums = await loadSums(context, month, settlements);
    const { accounts } = await loadBooks(
      context,
      sums.flatMap(({ debit, credit }) => [debit, credit]),
    );
    const named = (number: string): string => `${number} ${accounts.get(number)?.name ?? ''}`;
    return sums.map((sum) => ({ ...sum, debit: named(sum.debit), credit: named(sum.credit) }));
  },
  columns: {
    text: textColumn('Text', 'Text'),
    debit: textColumn('Soll', 'Debit', 36),
    credit: textColumn('Haben', 'Credit', 36),
    amount: sumColumn('Betrag', 'Amount'),
  },
});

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

export const recalculationList = defineReport({
  key: 'recalculations',
  title: wording('Aufrollungsliste', 'Recalculation list'),
  description: wording(
    'Wer wann aufgerollt wurde, mit altem und neuem Wert',
    'Who was recalculated when, with old and new figures',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS_IN_HAND,
    ...STAFF,
    details: parameter.flag(wording('Jeden geänderten Wert', 'Each figure that changed')),
  },
  async rows(context, { from, to, employee: wanted, details }) {
    const { language } = context;
    const revised = await loadRevised(context, { recalculatedIn: { gte: from, lte: to } });
    const ofPerson = Map.groupBy(revised, ({ settlement }) => settlement.employeeId);
    return (await selectStaff(context, wanted)).flatMap((employee) =>
      (ofPerson.get(employee.id) ?? []).flatMap(
        ({ settlement: { id, month, recalculatedIn, result }, old }) => {
          const payout = {
            label: FIGURE_LABELS.payout[language],
            before: old?.amounts.payout ?? '0',
            after: result.amounts.payout,
          };
          return (details ? changesBetween(old, result, language) : [payout]).map((change) => {
            const [before, fresh] = [Money.of(change.before), Money.of(change.after)];
            const difference = fresh.minus(before);
            return {
              id,
              ...personOf(employee),
              month,
              recalculatedIn,
              label: change.label,
              before,
              fresh,
              difference,
              paidOut: change.label === payout.label ? difference : null,
            };
          });
        },
      ),
    );
  },
  headings: async (_, { details }): Promise<Record<string, null>> =>
    details ? {} : { difference: null },
  group: ({ person }) => person,
  columns: {
    month: { ...MONTH_COLUMN, link: ({ id }) => ({ target: 'settlement', key: id }) },
    recalculatedIn: { label: wording('Ausgeglichen im', 'Settled in'), type: 'month' },
    label: textColumn('Wert', 'Figure'),
    before: moneyColumn('Bisher', 'Before'),
    fresh: moneyColumn('Neu', 'After'),
    difference: moneyColumn('Differenz', 'Difference'),
    paidOut: sumColumn('Ausgleich', 'To settle'),
  },
});

function exemptionOf(settlements: readonly Settled[]): Wording | undefined {
  const { input, result } = found(settlements.at(-1));
  if (input.entered.eCardFee !== null) return wording('Von Hand erfasst', 'Entered by hand');
  if (!totalOf(settlements, 'eCardFee').isZero()) return undefined;
  if (input.terms.eCardFeeExempt) return wording('Befreit', 'Exempt');
  if (result.marginal) return wording('Geringfügig', 'Marginal');
  return wording('Am Stichtag nicht krankenversichert', 'No health insurance on the key date');
}

export const serviceFeeCheck = defineReport({
  key: 'service-fee-check',
  title: wording('Service-Entgelt prüfen', 'E-card fee check'),
  description: wording(
    'Wem im November das Entgelt für die e-card abgezogen wird, und warum',
    'Who is charged the e-card fee in November, and why',
  ),
  ...PAYROLL_LIST,
  parameters: YEAR_THROUGH,
  async rows(context, { to }) {
    const month = monthFrom(yearOf(to), 11);
    return (await loadWorksheets(context, month)).map((sheet) => {
      const fresh = attempt(() =>
        prepareMonth(sheet, month).map((prepared) => calculate(sheet, prepared)),
      );
      const settled = sheet.current.filter((each) => each.month === month);
      const due = fresh instanceof KontorError ? null : totalOf(fresh, 'eCardFee');
      const grounds = fresh instanceof KontorError ? fresh.wording : exemptionOf(fresh);
      return {
        ...personOf(sheet.employee),
        group:
          EMPLOYEE_GROUP_LABELS[termsIn(employmentIn(sheet.employee, month), month).group][
            context.language
          ],
        due,
        settled: settled.length > 0 ? totalOf(settled, 'eCardFee') : null,
        grounds: grounds?.[context.language] ?? null,
      };
    });
  },
  columns: {
    person: PERSON_COLUMN,
    group: textColumn('Gruppe', 'Group'),
    due: sumColumn('Errechnet', 'Calculated'),
    settled: sumColumn('Abgerechnet', 'Settled'),
    grounds: textColumn('Grund', 'Grounds', 40),
  },
});
