// What comes off the standard rates for low pay, for older employees and for a new business.

import { firstDayOf, type Month } from '../../calendar/index.ts';
import { byRule, cite, difference, given, type Figure } from '../../explanation/index.ts';
import {
  ACCIDENT,
  ACCIDENT_FREE_AGE,
  DEFERRED_PENSION_RELIEF,
  HOUSING,
  INSOLVENCY,
  LOW_PAY_SCHEMES,
  PENSION,
  UNEMPLOYMENT,
  UNEMPLOYMENT_FREE_AGE,
  WORKING_PENSIONER_LIMIT,
} from '../../law/payroll/index.ts';
import { Decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, qualified, upTo } from '../figures.ts';
import { hasCompleted } from '../pay/period.ts';
import {
  branchRate,
  housingSupplement,
  type Liability,
  type PositionRate,
  type Rate,
} from './rates.ts';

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
const NO_PENSION = wording(
  'Entfall des Pensionsbeitrags neben der Pension',
  'No pension contribution beside a pension',
);
const START_UP = wording(
  'Befreiung für Neugründungen (NeuFöG)',
  'Relief for a new business (NeuFöG)',
);

export interface Reliefs {
  /** On the whole base. */
  readonly general: readonly PositionRate[];
  /** On the part of it for which the employee bears contributions. */
  readonly lowPay: PositionRate | undefined;
  /** On pay up to a limit. */
  readonly pensioner: (PositionRate & { readonly limit: Figure }) | undefined;
}

/** `pay` is the person's actual pay of its kind, before the ceiling. */
export function reliefsOn(pay: Figure, liability: Liability, month: Month): Reliefs {
  if (liability.employment.tariffGroup?.reliefs === false)
    return { general: [], lowPay: undefined, pensioner: undefined };
  const accident = accidentRelief(liability, month);
  const unemployment = unemploymentRelief(liability, month);
  const general = [
    accident,
    unemployment,
    pensionRelief(liability),
    ...startUpReliefs(liability, accident !== undefined),
  ]
    .filter((relief) => relief !== undefined)
    .filter((relief) => !relief.total.value.isZero());
  return {
    general,
    lowPay: unemployment ? undefined : lowPayRelief(pay, liability),
    pensioner: workingPensionerRelief(liability),
  };
}

function lowPayRelief(pay: Figure, liability: Liability): PositionRate | undefined {
  const { cover, employment, law } = liability;
  if (employment.lowPayReductionWaived) return undefined;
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
  const full = branchRate(UNEMPLOYMENT, { ...liability, kind: 'regular' }).employee;
  const employee = difference(LOW_PAY, byRule(reduced, cite(pay)), full);
  return { position: band.position, employee, total: employee };
}

function accidentRelief(liability: Liability, month: Month): PositionRate | undefined {
  const age = liability.law.figure(ACCIDENT_FREE_AGE, 'number');
  if (!hasCompleted(age, liability.employment.birthDate, month)) return undefined;
  return { position: 'A09', ...waived(NO_ACCIDENT, [branchRate(ACCIDENT, liability)], [age]) };
}

function unemploymentRelief(liability: Liability, month: Month): PositionRate | undefined {
  const { birthDate, pensionEntitledFrom, drawsPension } = liability.employment;
  const limit = liability.law.get(UNEMPLOYMENT_FREE_AGE);
  const ages = limit.value === null ? [] : [cellOf(limit, limit.value, 'number')];
  const reached = ages.filter((age) => hasCompleted(age, birthDate, month));
  const entitled =
    drawsPension || (pensionEntitledFrom != null && pensionEntitledFrom <= firstDayOf(month));
  if (reached.length === 0 && !entitled) return undefined;

  const insolvency = branchRate(INSOLVENCY, liability);
  return {
    position: insolvency.total.value.isZero() ? 'A12' : 'A10',
    ...waived(NO_UNEMPLOYMENT, [branchRate(UNEMPLOYMENT, liability), insolvency], reached),
  };
}

function pensionRelief(liability: Liability): PositionRate | undefined {
  if (!liability.employment.pensionDeferred) return undefined;
  const pension = branchRate(PENSION, liability);
  const part = liability.law.figure(DEFERRED_PENSION_RELIEF, 'percent');
  const reduce = (rate: Figure): Figure =>
    byRule(
      given(LESS_PENSION, rate.value.times(part.value).dividedBy(-100), 'percent'),
      rate,
      part,
    );
  return { position: 'A15', employee: reduce(pension.employee), total: reduce(pension.total) };
}

function workingPensionerRelief(liability: Liability): Reliefs['pensioner'] {
  const { kind, cover, employment, law } = liability;
  if (!employment.drawsPension || kind !== 'regular' || cover !== 'full') return undefined;
  const limit = law.figure(WORKING_PENSIONER_LIMIT);
  const { employee } = waived(NO_PENSION, [branchRate(PENSION, liability)], []);
  return limit.value.isZero() ? undefined : { position: 'A22', employee, total: employee, limit };
}

/** They take off the employer's share only. */
function startUpReliefs(liability: Liability, isAccidentFree: boolean): PositionRate[] {
  if (!liability.employment.startUpRelief || liability.kind === 'unpaid-leave') return [];
  const isRegular = liability.kind === 'regular';
  const rates = {
    A07: isRegular && branchRate(HOUSING, liability),
    A24: isRegular && housingSupplement(liability),
    A08: !isAccidentFree && branchRate(ACCIDENT, liability),
  };
  return Object.entries(rates).flatMap(([position, rate]) =>
    rate
      ? {
          position,
          employee: given(START_UP, 0, 'percent'),
          total: difference(START_UP, rate.employee, rate.total),
        }
      : [],
  );
}

function waived(label: Wording, rates: readonly Rate[], grounds: readonly Figure[]): Rate {
  const side = (name: keyof Rate): Figure => {
    const figures = rates.map((rate) => rate[name]);
    const percent = Decimal.sum(...figures.map((figure) => figure.value)).negated();
    return byRule(given(label, percent, 'percent'), ...figures, ...grounds);
  };
  return { employee: side('employee'), total: side('total') };
}
