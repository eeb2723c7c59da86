// Social insurance on one kind of pay in one month.

import { cite, difference, least, sum, type Figure } from '../../explanation/index.ts';
import { wording } from '../../wording/index.ts';
import { charge, nonZero, notBelowZero, nothing } from '../figures.ts';
import { baseOf, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import { schemeOf, type SvShare } from '../wage-types/schemes.ts';
import type { Insured } from './cover.ts';
import {
  chargeOf,
  employeeShare,
  INSURANCE,
  SHIFTED,
  type Components,
  type EmployeeShare,
} from './employee-share.ts';
import { standardRates, type PayKind } from './rates.ts';
import { reliefsOn } from './reliefs.ts';
import type { ReportedBase } from './tariff-block.ts';

export interface Contribution extends EmployeeShare {
  /** Before the ceiling. */
  readonly pay: Figure;
  readonly base: Figure;
  /** The employee's share on lines for which the employer bears it. */
  readonly borne: Figure;
  readonly reported: readonly ReportedBase[];
}

export interface Chargeable {
  readonly kind: PayKind;
  readonly lines: readonly SettledLine[];
  readonly ceiling: Figure;
  /** What is held against the limits for low pay. */
  readonly testedPay: Figure;
}

const KINDS = {
  regular: {
    types: { all: 'AB', own: 'AZ' },
    pay: wording('Beitragspflichtiges laufendes Entgelt', 'Regular pay liable to contributions'),
    base: wording('Beitragsgrundlage laufend', 'Contribution base, regular pay'),
    employee: wording('Sozialversicherung laufend', 'Social insurance on regular pay'),
  },
  special: {
    types: { all: 'SZ', own: 'SA' },
    pay: wording('Beitragspflichtige Sonderzahlungen', 'Special payments liable to contributions'),
    base: wording('Beitragsgrundlage Sonderzahlungen', 'Contribution base, special payments'),
    employee: wording('Sozialversicherung Sonderzahlungen', 'Social insurance on special payments'),
  },
  'unpaid-leave': {
    types: { all: 'UU', own: 'UU' },
    pay: wording('Entfallenes Entgelt', 'Pay forgone'),
    base: wording('Beitragsgrundlage unbezahlter Urlaub', 'Contribution base, unpaid leave'),
    employee: wording(
      'Sozialversicherung unbezahlter Urlaub',
      'Social insurance during unpaid leave',
    ),
  },
};
export const BORNE = wording(
  'Vom Dienstgeber getragener Dienstnehmeranteil',
  'Employee’s share that the employer bears',
);
const OWN_PAY = wording('Entgelt mit Dienstnehmeranteil', 'Pay that bears the employee’s share');
const OWN_BASE = wording('Grundlage des Dienstnehmeranteils', 'Base of the employee’s share');
const NOTIONAL_BASE = wording('Fiktiver Teil der Grundlage', 'Notional part of the base');
const ON_WHOLE_BASE = wording(
  'Dienstnehmeranteil der ganzen Grundlage',
  'Employee’s share of the whole base',
);

/** The lines on which the employee pays for the insurance. */
export function borneByEmployee(lines: readonly SettledLine[]): SettledLine[] {
  return withShare(lines, 'usual', 'insurance-only');
}

export function contributionOn(
  { kind, lines, ceiling, testedPay }: Chargeable,
  { cover, marginalTest }: Insured,
  context: Context,
): Contribution {
  const { month, employment, law } = context;
  const labels = KINDS[kind];
  const pay = baseOf(labels.pay, cover === 'none' ? [] : lines);
  const free = {
    pay,
    employee: nothing(labels.employee),
    shifted: nothing(SHIFTED),
    borne: nothing(BORNE),
  };
  if (pay.value.isZero()) return { ...free, base: nothing(labels.base), reported: [] };

  const base = least(labels.base, pay, ceiling);
  const whole = cite(base);
  const baseOfPart = (part: readonly SettledLine[]): Figure =>
    part.length === lines.length
      ? whole
      : least(OWN_BASE, notBelowZero(payOf(OWN_PAY, part)), whole);
  const own = borneByEmployee(lines);
  const ownBase = baseOfPart(own);

  const liability = { kind, cover, employment, law };
  const standard = standardRates(liability);
  const { general, lowPay, pensioner } = reliefsOn(testedPay, liability, month);
  const pensionerBase = pensioner && least(OWN_BASE, ownBase, pensioner.limit);
  const onWhole = ownBase === whole;
  const reported = [
    {
      type: labels.types.all,
      base,
      rates: [...standard.positions, ...general, ...(lowPay && onWhole ? [lowPay] : [])],
    },
    ...(lowPay && !onWhole ? [{ type: labels.types.own, base: ownBase, rates: [lowPay] }] : []),
    ...(pensioner && pensionerBase
      ? [{ type: 'RP', base: pensionerBase, rates: [pensioner] }]
      : []),
  ];
  if (cover === 'marginal' && kind !== 'unpaid-leave')
    return { ...free, employee: nothing(labels.employee, marginalTest), base, reported };

  const insuranceRate = sum(INSURANCE, nonZero(...standard.insurance));
  const componentsOn = (insured: Figure, levied: Figure): Components => ({
    insurance: { base: insured, rate: insuranceRate },
    levies: standard.levies.map((rate) => ({ base: levied, rate })),
    reliefs: [
      ...[...general, ...(lowPay ? [lowPay] : [])].map(({ employee }) => ({
        base: insured,
        rate: employee,
      })),
      ...(pensioner && pensionerBase ? [{ base: pensionerBase, rate: pensioner.employee }] : []),
    ],
  });
  // In partial retirement the levies stay with the employee, on the whole base.
  const levied = withShare(lines, 'usual', 'partial-retirement');
  const levyBase =
    levied.length === own.length && levied.every((line) => own.includes(line))
      ? ownBase
      : baseOfPart(levied);
  const share = employeeShare(
    labels.employee,
    kind === 'unpaid-leave' ? [] : own,
    componentsOn(ownBase, levyBase),
    context,
  );
  if (onWhole) return { ...share, pay, base, reported, borne: free.borne };

  const { insurance, levies, reliefs } = componentsOn(whole, whole);
  const borne =
    withShare(lines, 'partial-retirement').length > 0
      ? charge(
          BORNE,
          difference(NOTIONAL_BASE, whole, ownBase),
          sum(INSURANCE, [insuranceRate, ...nonZero(...general.map(({ employee }) => employee))]),
        )
      : difference(
          BORNE,
          chargeOf(ON_WHOLE_BASE, [insurance, ...levies, ...reliefs], context),
          cite(share.employee),
          ...nonZero(cite(share.shifted)),
        );
  return { ...share, pay, base, reported, borne };
}

export function withShare(lines: readonly SettledLine[], ...shares: SvShare[]): SettledLine[] {
  return lines.filter((line) => shares.includes(schemeOf(line).svShare ?? 'usual'));
}
