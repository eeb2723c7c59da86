// What comes off the standard rates for low pay and for older employees.

import { firstDayOf } from '../../calendar/index.ts';
import { byRule, cite, difference, given, type Figure } from '../../explanation/index.ts';
import {
  ACCIDENT,
  ACCIDENT_FREE_AGE,
  DEFERRED_PENSION_RELIEF,
  INSOLVENCY,
  LOW_PAY_SCHEMES,
  PENSION,
  UNEMPLOYMENT,
  UNEMPLOYMENT_FREE_AGE,
  type Cover,
} from '../../law/payroll/index.ts';
import { Decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, qualified, upTo } from '../figures.ts';
import { hasCompleted } from '../pay/period.ts';
import type { Context } from '../settlement/context.ts';
import { branchRate, type PositionRate, type Rate } from './rates.ts';

const LOW_PAY = wording(
  'Minderung der Arbeitslosenversicherung',
  'Reduction of unemployment insurance',
);
const NO_ACCIDENT = wording('Entfall der Unfallversicherung', 'No accident contribution');
const NO_UNEMPLOYMENT = wording(
  'Entfall der Arbeitslosenversicherung wegen Alters oder Pensionsanspruchs',
  'No unemployment insurance because of age or pension entitlement',
);
const LESS_PENSION = wording(
  'Minderung der Pensionsversicherung bei Pensionsaufschub',
  'Reduction of pension insurance while the pension is deferred',
);

/** `pay` is the actual pay of its kind, before the ceiling. */
export function reliefsOn(pay: Figure, cover: Cover, context: Context): PositionRate[] {
  return [
    accidentRelief(cover, context),
    unemploymentRelief(cover, context) ?? lowPayRelief(pay, cover, context),
    pensionRelief(cover, context),
  ]
    .filter((relief) => relief !== undefined)
    .filter((relief) => !relief.total.value.isZero());
}

function lowPayRelief(
  pay: Figure,
  cover: Cover,
  { employment, law }: Context,
): PositionRate | undefined {
  const schemes = law.get(LOW_PAY_SCHEMES);
  const scheme = schemes.value.findLast(
    ({ startedFrom = '' }) => startedFrom <= employment.entryDate,
  );
  const band = scheme?.[cover]?.find((each) => pay.value.lessThanOrEqualTo(each.upTo));
  if (!band) return undefined;

  const reduced = cellOf(
    schemes,
    band.percent,
    'percent',
    qualified(schemes.label, upTo(band.upTo)),
  );
  const full = branchRate(UNEMPLOYMENT, cover, law).employee;
  const employee = difference(LOW_PAY, byRule(reduced, cite(pay)), full);
  return { position: band.position, employee, total: employee };
}

function accidentRelief(
  cover: Cover,
  { employment, month, law }: Context,
): PositionRate | undefined {
  const age = law.figure(ACCIDENT_FREE_AGE, 'number');
  if (!hasCompleted(age, employment.birthDate, month)) return undefined;
  return { position: 'A09', ...waived(NO_ACCIDENT, [branchRate(ACCIDENT, cover, law)], [age]) };
}

function unemploymentRelief(cover: Cover, context: Context): PositionRate | undefined {
  const { employment, month, law } = context;
  const limit = law.get(UNEMPLOYMENT_FREE_AGE);
  const ages = limit.value === null ? [] : [cellOf(limit, limit.value, 'number')];
  const reached = ages.filter((age) => hasCompleted(age, employment.birthDate, month));
  const { pensionEntitledFrom } = employment;
  const entitled = pensionEntitledFrom != null && pensionEntitledFrom <= firstDayOf(month);
  if (reached.length === 0 && !entitled) return undefined;

  const insolvency = branchRate(INSOLVENCY, cover, law);
  return {
    position: insolvency.total.value.isZero() ? 'A12' : 'A10',
    ...waived(NO_UNEMPLOYMENT, [branchRate(UNEMPLOYMENT, cover, law), insolvency], reached),
  };
}

function pensionRelief(cover: Cover, { employment, law }: Context): PositionRate | undefined {
  if (!employment.pensionDeferred) return undefined;
  const pension = branchRate(PENSION, cover, law);
  const part = law.figure(DEFERRED_PENSION_RELIEF, 'percent');
  const reduce = (rate: Figure): Figure =>
    byRule(
      given(LESS_PENSION, rate.value.times(part.value).dividedBy(-100), 'percent'),
      rate,
      part,
    );
  return { position: 'A15', employee: reduce(pension.employee), total: reduce(pension.total) };
}

function waived(label: Wording, rates: readonly Rate[], grounds: readonly Figure[]): Rate {
  const side = (name: keyof Rate): Figure => {
    const figures = rates.map((rate) => rate[name]);
    const percent = Decimal.sum(...figures.map((figure) => figure.value)).negated();
    return byRule(given(label, percent, 'percent'), ...figures, ...grounds);
  };
  return { employee: side('employee'), total: side('total') };
}
