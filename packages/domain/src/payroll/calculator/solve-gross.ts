// Net to gross. The net rises with the gross by at most a cent a cent, but drops where a limit is
// passed, so one net can have several grosses. The lowest stretch that reaches it is searched.

import { monthFrom } from '../../calendar/index.ts';
import { amountOf } from '../../explanation/index.ts';
import { LOW_PAY_SCHEMES, MARGINAL_LIMIT, payrollLawFor } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { bisect } from '../settlement/net-to-gross.ts';
import { settleMonth } from '../settlement/settle-month.ts';
import { regularMonth, type GrossNetInput } from './model-employee.ts';

const CENT = Money.of('0.01');

export function solveGross(input: GrossNetInput, net: Money): Money {
  const reaches = (gross: Money): boolean =>
    !amountOf(settleMonth(regularMonth(input, gross, 1)).figures.net).lessThan(net);
  if (reaches(Money.zero)) return Money.zero;

  let low = Money.zero;
  let high = Money.max(net, CENT);
  for (const limit of limitsOf(input)) {
    high = limit;
    if (reaches(limit)) break;
    low = limit;
  }
  return bisect(reaches, low, high);
}

/** The grosses after which the net drops, in ascending order. */
function limitsOf({ year, benefitInKind = '0' }: GrossNetInput): Money[] {
  const law = payrollLawFor(monthFrom(year, 1));
  const bands = law.get(LOW_PAY_SCHEMES).value.flatMap((scheme) => scheme.full ?? []);
  return [law.get(MARGINAL_LIMIT).value, ...bands.map((band) => band.upTo)]
    .map((limit) => Money.of(limit).minus(Money.of(benefitInKind)))
    .filter((gross) => gross.isPositive())
    .toSorted((first, second) => first.minus(second).sign());
}
