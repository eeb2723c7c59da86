// Social insurance on the month's regular pay and on its special payments.

import { dateFrom, yearOf } from '../../calendar/index.ts';
import { cite, difference, given, least, product, type Figure } from '../../explanation/index.ts';
import { DAILY_CEILING, E_CARD_DAY, E_CARD_FEE, SPECIAL_CEILING } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { notBelowZero, nothing } from '../figures.ts';
import { baseOf, linesWith, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import { insuredAs, type Insured } from './cover.ts';
import { employeeShare, SHIFTED, type EmployeeShare } from './employee-share.ts';
import { standardRates, type PayKind } from './rates.ts';
import { reliefsOn } from './reliefs.ts';
import { positionOn, type Position } from './tariff-block.ts';

export interface Contribution extends EmployeeShare {
  /** Before the ceiling. */
  readonly pay: Figure;
  readonly base: Figure;
  readonly positions: readonly Position[];
}

export interface Contributions extends Insured, Record<PayKind, Contribution> {
  readonly eCardFee: Figure;
}

const LABELS = {
  regular: {
    pay: wording('Beitragspflichtiges laufendes Entgelt', 'Regular pay liable to contributions'),
    base: wording('Beitragsgrundlage laufend', 'Contribution base, regular pay'),
    employee: wording('Sozialversicherung laufend', 'Social insurance on regular pay'),
  },
  special: {
    pay: wording('Beitragspflichtige Sonderzahlungen', 'Special payments liable to contributions'),
    base: wording('Beitragsgrundlage Sonderzahlungen', 'Contribution base, special payments'),
    employee: wording('Sozialversicherung Sonderzahlungen', 'Social insurance on special payments'),
  },
};
const CEILING = wording('Höchstbeitragsgrundlage', 'Contribution ceiling');
const CEILING_LEFT = wording('Verbleibende Höchstbeitragsgrundlage', 'Ceiling still unused');
const CEILING_USED = wording('Im Jahr bereits verbraucht', 'Already used this year');

export function contributionsOn(lines: readonly SettledLine[], context: Context): Contributions {
  const insured = insuredAs(lines, context);
  return {
    ...insured,
    regular: contributionOn('regular', linesWith(lines, { sv: 'regular' }), insured, context),
    special: contributionOn('special', linesWith(lines, { sv: 'special' }), insured, context),
    eCardFee: eCardFee(insured, context),
  };
}

function contributionOn(
  kind: PayKind,
  lines: readonly SettledLine[],
  { cover, marginalTest }: Insured,
  context: Context,
): Contribution {
  const labels = LABELS[kind];
  const pay = baseOf(labels.pay, lines);
  const free = { employee: nothing(labels.employee), shifted: nothing(SHIFTED) };
  if (pay.value.isZero()) return { ...free, pay, base: nothing(labels.base), positions: [] };

  const base = least(labels.base, pay, ceilingFor(kind, context));
  const standard = standardRates(kind, cover, context);
  const reliefs = reliefsOn(pay, cover, context);
  const positions = [...standard.positions, ...reliefs].map(({ position, total }) =>
    positionOn(base, position, total),
  );
  if (cover === 'marginal') {
    return { ...free, employee: nothing(labels.employee, marginalTest), pay, base, positions };
  }

  const rates = {
    insurance: standard.insurance.map((rate) => rate.employee),
    levies: standard.levies,
    reliefs: reliefs.map((relief) => relief.employee),
  };
  const share = employeeShare({ label: labels.employee, base: cite(base), lines }, rates, context);
  return { ...share, pay, base, positions };
}

function ceilingFor(kind: PayKind, { period, earlier, law }: Context): Figure {
  if (kind === 'regular') return product(CEILING, law.figure(DAILY_CEILING), cite(period.svDays));
  const used = given(CEILING_USED, earlier.svBaseSpecial);
  return notBelowZero(difference(CEILING_LEFT, law.figure(SPECIAL_CEILING), used));
}

function eCardFee({ cover }: Insured, { month, period, options, law }: Context): Figure {
  if (!options.eCardFee || cover === 'marginal') return nothing(E_CARD_FEE.label);
  const day = law.get(E_CARD_DAY).value;
  const keyDate = dateFrom(yearOf(month), day.month, day.day);
  const insured = period.first <= keyDate && keyDate <= period.last;
  return insured && !period.svDays.value.isZero()
    ? law.figure(E_CARD_FEE)
    : nothing(E_CARD_FEE.label);
}
