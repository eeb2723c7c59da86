// The lists for the insurer, the tax office and the municipality.

import {
  EMPLOYEE_GROUP_LABELS,
  labels,
  type DueKind,
  type PayrollPurpose,
} from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport } from '#platform/reports';
import { authorityDebts, blocksOf, loadSenders } from '../payouts/authorities.ts';
import { idOf } from '../payouts/dues.ts';
import { loadRemittances } from '../payouts/remittances.ts';
import { totalOf, type Settled } from '../settlements/stored.ts';
import {
  figureCells,
  figureColumns,
  moneyColumn,
  MONTH_COLUMN,
  numberColumn,
  PERSON_COLUMN,
  sumColumn,
  textColumn,
} from './columns.ts';
import {
  COMPANY_LIST,
  grouped,
  MONTHS,
  ONE_MONTH,
  ORIGINAL,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  settlementsOf,
  type Selected,
  type Selection,
} from './selection.ts';
import { loadEstablishmentNames } from './year-sheets.ts';

const SV_FIGURES = [
  'svBaseRegular',
  'svBaseSpecial',
  'svEmployee',
  'svEmployer',
  'eCardFee',
  'bvBase',
  'bv',
] as const;

const BASE_NAMES: Readonly<Record<string, Wording>> = labels({
  AB: ['Laufend', 'Regular'],
  SZ: ['Sonderzahlung', 'Special'],
  BV: ['Vorsorgekasse', 'Fund'],
  SE: ['Service-Entgelt', 'E-card fee'],
});

export const contributionList = defineReport({
  key: 'contribution-list',
  title: wording('SV-Beleg', 'Contribution statement'),
  description: wording(
    'Die Beiträge eines Monats nach Tarifgruppe und Position',
    'A month’s contributions by tariff group and position',
  ),
  ...COMPANY_LIST,
  parameters: { ...ONE_MONTH, ...ORIGINAL },
  async rows(context, { month, original }) {
    const named = await loadEstablishmentNames(context);
    const settlements = settlementsOf(await select(context, { from: month, to: month, original }));
    const positions = (await blocksOf(context, month, settlements)).flatMap(
      ({ settlement, block }) =>
        block.bases.flatMap((base) =>
          base.positions.map((position) => ({
            insurer: named(settlement.input.assignment.insurer, 'insurerName'),
            tariffGroup: [block.group, ...block.supplements].join(' '),
            kind: BASE_NAMES[base.type]?.[context.language] ?? base.type,
            position: position.type,
            percent: position.percent,
            base: Money.of(base.amount),
            amount: Money.of(position.amount),
          })),
        ),
    );
    return grouped(positions, (each) =>
      [each.insurer, each.tariffGroup, each.kind, each.position, each.percent].join(' '),
    ).map(([, alike]) =>
      alike.reduce((all, { base, amount }) => ({
        ...all,
        base: all.base.plus(base),
        amount: all.amount.plus(amount),
      })),
    );
  },
  group: ({ insurer }) => insurer,
  columns: {
    tariffGroup: textColumn('Tarifgruppe', 'Tariff group'),
    kind: textColumn('Grundlage', 'Kind of base'),
    position: textColumn('Position', 'Position', 9),
    base: moneyColumn('Summe', 'Base'),
    percent: numberColumn('Satz %', 'Rate %'),
    amount: sumColumn('Beitrag', 'Contribution'),
  },
});

export const svReconciliation = defineReport({
  key: 'sv-reconciliation',
  title: wording('SV-Verprobung', 'Contributions by month'),
  description: wording(
    'Grundlagen und Beiträge je Betrieb und Monat, samt Aufrollungen',
    'Bases and contributions by establishment and month, with recalculations',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [
    wording(
      'Beiträge auf Ersatzleistungen stehen im Monat des Austritts; die Abgabe für Geringfügige steht im SV-Beleg.',
      'Contributions on compensation stand in the month of the exit; the charge on marginal staff is in the contribution statement.',
    ),
  ],
  async rows(context, selection) {
    const named = await loadEstablishmentNames(context);
    return grouped(settlementsOf(await select(context, selection)), ({ input }) =>
      named(input.assignment.establishment),
    ).flatMap(([establishment, own]) =>
      grouped(own, ({ month }) => month).map(([month, settlements]) => ({
        establishment,
        month,
        ...figureCells(SV_FIGURES, settlements),
      })),
    );
  },
  group: ({ establishment }) => establishment,
  columns: { month: MONTH_COLUMN, ...figureColumns(SV_FIGURES) },
});

const BASES = ['svBaseRegular', 'svBaseSpecial', 'bvBase', 'bv'] as const;

export const contributionBases = defineReport({
  key: 'contribution-bases',
  title: wording('Jahresbeitragsgrundlagen', 'Annual contribution bases'),
  description: wording(
    'Die Grundlagen jeder Person, zur Kontrolle der Meldungen',
    'Each person’s bases, for checking the reports',
  ),
  ...PAYROLL_LIST,
  parameters: { ...MONTHS, ...PEOPLE },
  async rows(context, selection) {
    const named = await loadEstablishmentNames(context);
    const headingOf = ({ settlement: { input } }: Selected): string =>
      `${named(input.assignment.insurer, 'insurerName')} · ${EMPLOYEE_GROUP_LABELS[input.employment.group][context.language]}`;
    return grouped(await select(context, selection), headingOf).flatMap(([heading, rows]) =>
      Array.from(
        Map.groupBy(rows, ({ employee }) => employee),
        ([employee, own]) => {
          const settlements = settlementsOf(own);
          const partial = settlements
            .flatMap(({ result }) => result.lines)
            .filter(({ wageType }) => wageType.partialSickPay);
          return {
            heading,
            ...personOf(employee),
            svNumber: employee.svNumber,
            months: [settlements[0], settlements.at(-1)]
              .map((each) => each?.month.slice(-2))
              .join('–'),
            ...figureCells(BASES, settlements),
            partialDays: settlements.reduce(
              (days, { input }) => days + (input.entered.halfPayDays ?? 0),
              0,
            ),
            partialPay: Money.sum(partial.map(({ amount }) => Money.of(amount))),
          };
        },
      ),
    );
  },
  group: ({ heading }) => heading,
  columns: {
    person: PERSON_COLUMN,
    svNumber: textColumn('SV-Nummer', 'SV number', 11),
    months: textColumn('Monate', 'Months', 7),
    ...figureColumns(BASES),
    partialDays: numberColumn('TE-Tage', 'Part days'),
    partialPay: sumColumn('Teilentgelt', 'Partial pay'),
  },
});

interface AuthorityMonth {
  readonly payee: string;
  readonly month: Month;
  readonly settlements: readonly Settled[];
  readonly owed: (purpose: PayrollPurpose) => Money;
  readonly paid: Money;
  readonly unpaid: Money;
}

async function authorityMonths(
  context: Context,
  selection: Selection,
  role: 'taxOffice' | 'municipality',
): Promise<AuthorityMonth[]> {
  const kinds: DueKind[] = role === 'taxOffice' ? [role] : [role, 'viennaLevy'];
  const senderOf = await loadSenders(context);
  const rows = [];
  for (const [month, all] of grouped(
    settlementsOf(await select(context, selection)),
    (each) => each.month,
  )) {
    const debts = await authorityDebts(context, month, all);
    const remitted = await loadRemittances(context, { month, kind: { in: kinds } });
    for (const [at, settlements] of Map.groupBy(all, (each) => senderOf(each, role))) {
      const own = debts.filter(({ key }) => kinds.some((kind) => key === `${kind}:${at.number}`));
      const paid = Money.sum(
        remitted
          .filter(({ due }) => own.some((debt) => idOf(debt) === due))
          .map(({ amount }) => amount),
      );
      rows.push({
        payee: (role === 'taxOffice'
          ? [at.taxOfficeName, at.taxNumber]
          : [at.municipalityName ?? at.name, at.municipalityCode]
        )
          .join(' ')
          .trim(),
        month,
        settlements,
        paid,
        owed: (purpose: PayrollPurpose) =>
          Money.sum(own.filter((debt) => debt.purpose === purpose).map(({ amount }) => amount)),
        unpaid: Money.sum(own.map(({ amount }) => amount)).minus(paid),
      });
    }
  }
  return grouped(rows, ({ payee }) => payee).flatMap(([, own]) => own);
}

const PAID = { paid: sumColumn('Gezahlt', 'Paid'), unpaid: sumColumn('Offen', 'Unpaid') };
const ALLOWANCE = wording(
  'Die Grundlagen stehen vor, die Abgaben nach dem Freibetrag für kleine Lohnsummen. Als gezahlt gilt, was unter „Abgaben zahlen“ überwiesen oder vermerkt ist.',
  'Bases are before, and levies after, the allowance for small payrolls. Paid is what was transferred or marked under “Pay charges”.',
);

export const taxOfficeList = defineReport({
  key: 'tax-office-list',
  title: wording('Finanzamtsliste', 'Tax office list'),
  description: wording(
    'Lohnsteuer, DB und DZ je Monat, mit den Zahlungen',
    'Wage tax, DB and DZ by month, with the payments',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [ALLOWANCE],
  rows: async (context, selection) =>
    (await authorityMonths(context, selection, 'taxOffice')).map(
      ({ settlements, owed, ...row }) => ({
        ...row,
        dbBase: totalOf(settlements, 'dbBase'),
        db: owed('dbOwed'),
        dz: owed('dzOwed'),
        wageTax: owed('wageTaxOwed'),
      }),
    ),
  group: ({ payee }) => payee,
  columns: { month: MONTH_COLUMN, ...figureColumns(['dbBase', 'db', 'dz', 'wageTax']), ...PAID },
});

export const municipalList = defineReport({
  key: 'municipal-list',
  title: wording('Gemeindeliste', 'Municipal list'),
  description: wording(
    'Kommunalsteuer und Wiener DGA je Monat, mit den Zahlungen',
    'Municipal tax and Vienna levy by month, with the payments',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [ALLOWANCE],
  rows: async (context, selection) =>
    (await authorityMonths(context, selection, 'municipality')).map(
      ({ settlements, owed, ...row }) => ({
        ...row,
        municipalTaxBase: totalOf(settlements, 'municipalTaxBase'),
        municipalTax: owed('municipalTaxOwed'),
        viennaLevy: owed('viennaLevyOwed'),
      }),
    ),
  group: ({ payee }) => payee,
  columns: {
    month: MONTH_COLUMN,
    ...figureColumns(['municipalTaxBase', 'municipalTax', 'viennaLevy']),
    ...PAID,
  },
});

export const viennaLevyList = defineReport({
  key: 'vienna-levy-list',
  title: wording('DGA-Liste', 'Vienna levy list'),
  description: wording('Die Wiener Dienstgeberabgabe je Person', 'The Vienna levy by person'),
  ...PAYROLL_LIST,
  parameters: { ...MONTHS, ...PEOPLE },
  rows: async (context, selection) =>
    Array.from(
      Map.groupBy(await select(context, selection), ({ employee }) => employee),
      ([employee, own]) => ({
        ...personOf(employee),
        days: totalOf(settlementsOf(own), 'svDays').decimal.toFixed(),
        viennaLevy: totalOf(settlementsOf(own), 'viennaLevy'),
      }),
    ).filter(({ viennaLevy }) => !viennaLevy.isZero()),
  columns: {
    person: PERSON_COLUMN,
    days: numberColumn('SV-Tage', 'Days'),
    ...figureColumns(['viennaLevy']),
  },
});

const MARGINAL_FIGURES = ['svBaseRegular', 'svBaseSpecial', 'svEmployer', 'bv'] as const;

export const marginalList = defineReport({
  key: 'marginal-staff',
  title: wording('Geringfügig Beschäftigte', 'Marginal staff'),
  description: wording(
    'Ihre Grundlagen und Beiträge je Monat, samt Dienstgeberabgabe',
    'Their bases and contributions by month, with the flat charge',
  ),
  ...COMPANY_LIST,
  parameters: MONTHS,
  async rows(context, selection) {
    const rows = [];
    const marginal = (await select(context, selection)).filter(
      ({ settlement }) => settlement.result.marginal,
    );
    for (const [month, own] of grouped(marginal, ({ settlement }) => settlement.month)) {
      const blocks = await blocksOf(context, month, settlementsOf(own));
      for (const { employee, settlement } of own) {
        const mine = blocks
          .filter((each) => each.settlement === settlement)
          .map(({ block }) => block);
        const charges = mine
          .flatMap(({ bases }) => bases)
          .flatMap(({ positions }) => positions)
          .filter(({ type }) => type === 'Z01');
        rows.push({
          ...personOf(employee),
          heading: formatMonth(month, context.language),
          svNumber: employee.svNumber,
          tariffGroup: mine[0]?.group ?? null,
          ...figureCells(MARGINAL_FIGURES, [settlement]),
          charge: Money.sum(charges.map(({ amount }) => Money.of(amount))),
        });
      }
    }
    return rows;
  },
  group: ({ heading }) => heading,
  columns: {
    person: PERSON_COLUMN,
    svNumber: textColumn('SV-Nummer', 'SV number', 11),
    tariffGroup: textColumn('Gruppe', 'Group', 7),
    ...figureColumns(MARGINAL_FIGURES),
    charge: sumColumn('DG-Abgabe', 'Flat charge'),
  },
});
