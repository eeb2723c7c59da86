// A month's municipal tax, divided among the municipalities (§§ 9 and 10 KommStG).

import { amountOf } from '../../explanation/index.ts';
import type { PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { basesAfterAllowance, companyLevies } from '../employer/company-levies.ts';
import type { FigureKey, SettlementRecord } from '../settlement/record.ts';

export type MunicipalShare = Readonly<
  Record<'payroll' | 'allowance' | 'base' | 'tax' | 'viennaLevy', Money>
>;

type Settled = Pick<SettlementRecord, 'amounts' | 'state'>;

/** Takes all settlements of a company's month, by municipality. The taxes add up to what it owes. */
export function municipalShares(
  groups: readonly (readonly Settled[])[],
  law: PayrollLaw,
): MunicipalShare[] {
  const totalOf = (group: readonly Settled[], key: FigureKey): Money =>
    Money.sum(group.map(({ amounts }) => Money.of(amounts[key])));
  const payrolls = groups.map((group) => totalOf(group, 'municipalTaxBase'));
  const bases = basesAfterAllowance(payrolls, law).map(amountOf);
  const settled = groups.map((group) => totalOf(group, 'municipalTax'));
  const owed = amountOf(companyLevies(groups.flat(), law).municipalTax.amount);
  const taxes = owed.equals(Money.sum(settled)) ? settled : owed.allocate(payrolls.map(String));
  return groups.map((group, at) => {
    const [payroll = Money.zero, base = Money.zero, tax = Money.zero] = [
      payrolls[at],
      bases[at],
      taxes[at],
    ];
    return {
      payroll,
      allowance: payroll.minus(base),
      base,
      tax,
      viennaLevy: totalOf(group, 'viennaLevy'),
    };
  });
}
