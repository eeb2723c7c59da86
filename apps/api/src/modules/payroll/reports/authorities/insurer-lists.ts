// The lists for the insurer.

import { EMPLOYEE_GROUP_LABELS, TERMS_FIELDS, wordField } from '@kontor/contracts/payroll';
import { formatMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { blocksOf } from '../../payouts/authorities.ts';
import { totalOf } from '../../settlements/stored.ts';
import {
  figureCells,
  figureColumns,
  moneyColumn,
  numberColumn,
  PERSON_COLUMN,
  sumColumn,
  textColumn,
} from '../columns.ts';
import {
  COMPANY_LIST,
  grouped,
  loadEstablishmentNames,
  MONTHS,
  ONE_MONTH,
  ORIGINAL,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  settlementsOf,
  type Selected,
} from '../selection.ts';
import { baseName, positionName, rankOf, tariffGroupName } from './tariff-names.ts';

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
            tariffGroup: tariffGroupName(block, context.language),
            kind: baseName(base.type, context.language),
            position: positionName(position.type, context.language),
            rank: rankOf(base.type, position.type),
            percent: position.percent,
            base: Money.of(base.amount),
            amount: Money.of(position.amount),
          })),
        ),
    );
    return grouped(positions, (each) =>
      [each.insurer, each.tariffGroup, each.rank, each.percent].join(' '),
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
    position: textColumn('Position', 'Position', 28),
    base: moneyColumn('Summe', 'Base'),
    percent: numberColumn('Satz %', 'Rate %'),
    amount: sumColumn('Beitrag', 'Contribution'),
  },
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
    const insured = (await select(context, selection)).filter(
      ({ settlement }) => !totalOf([settlement], ...BASES).isZero(),
    );
    return grouped(insured, headingOf).flatMap(([heading, rows]) =>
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
            specialPayments: wordField(
              TERMS_FIELDS.specialPayments,
              settlements.at(-1)?.input.terms.specialPayments,
              context.language,
            ),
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
    ...figureColumns(BASES, 12),
    specialPayments: textColumn('SZ', 'Special', 6),
    partialDays: numberColumn('TE-Tage', 'Part days'),
    partialPay: sumColumn('Teilentgelt', 'Partial pay'),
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
