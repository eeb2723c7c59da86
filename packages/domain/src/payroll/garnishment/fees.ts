// What the employer may keep for calculating a garnishment (§ 292h EO).

import { amountOf, given, least, type Figure } from '../../explanation/index.ts';
import { GARNISHMENT_FEE, type PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage, wording } from '../../wording/index.ts';
import { cellOf, charge } from '../figures.ts';
import { paymentOf, type Claim, type Funds, type Served } from './ranks.ts';

const PAYMENT = wording('Zahlung an den Gläubiger', 'Payment to the creditor');
const BY_RATE = wording('Anteil an der Zahlung', 'Share of the payment');
const MOST = wording('Höchstbetrag', 'Highest amount');

/** The debtor bears a fee as far as attachable pay is left; the rest comes off the creditor's payment. */
export function withFees(
  enforced: readonly Served[],
  funds: Funds,
  law: PayrollLaw,
): { served: Served[]; fees: Figure[] } {
  const left = fundsLeft(enforced, funds);
  function take(from: keyof Funds, amount: Money): Money {
    const taken = Money.min(amount, left[from]);
    left[from] = left[from].minus(taken);
    return amount.minus(taken);
  }

  const fees: Figure[] = [];
  const served = enforced.map((each) => {
    const fee = feeOn(each, law);
    if (!fee) return each;
    fees.push(fee);
    const isMaintenance = each.claim.kind === 'maintenance';
    const cut = take('general', isMaintenance ? take('maintenance', amountOf(fee)) : amountOf(fee));
    const offArrears = Money.min(cut, each.repaid);
    return {
      claim: each.claim,
      repaid: each.repaid.minus(offArrears),
      currentMaintenance: each.currentMaintenance.minus(cut.minus(offArrears)),
    };
  });
  return { served, fees };
}

function feeOn(served: Served, law: PayrollLaw): Figure | undefined {
  const { fee, title } = served.claim;
  const payment = paymentOf(served);
  if (!fee || !payment.isPositive()) return undefined;
  const table = law.get(GARNISHMENT_FEE);
  const { percent, limit } = table.value[fee];
  return least(
    inEachLanguage(() => title),
    charge(BY_RATE, given(PAYMENT, payment), cellOf(table, percent, 'percent')),
    cellOf(table, limit, 'money', MOST),
  );
}

/** Maintenance has drawn on its own funds first. */
function fundsLeft(served: readonly Served[], funds: Funds): Record<keyof Funds, Money> {
  const paidTo = (kind: Claim['kind']): Money =>
    Money.sum(served.filter(({ claim }) => claim.kind === kind).map(paymentOf));
  const own = Money.min(paidTo('maintenance'), funds.maintenance);
  return {
    maintenance: funds.maintenance.minus(own),
    general: funds.general.minus(paidTo('ordinary')).minus(paidTo('maintenance').minus(own)),
  };
}
