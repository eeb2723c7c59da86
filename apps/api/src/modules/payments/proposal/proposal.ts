import type { PaymentProposal, ProposalQuery, ProposedSupplier } from '@kontor/contracts/payments';
import { addDays } from '@kontor/domain/calendar';
import {
  amountToPay,
  isProposed,
  nextTargetDay,
  paidTogether,
  payableOn,
  type PaymentDates,
} from '@kontor/domain/payments';
import type { Language } from '@kontor/domain/wording';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { findSupplierItems, type SupplierItems } from './supplier-items.ts';

const DAYS_TO_NEXT_RUN = 7;

export async function proposePayments(
  context: Context,
  query: ProposalQuery,
): Promise<PaymentProposal> {
  const { executionDate = nextTargetDay(context.today) } = query;
  const { dueBy = addDays(executionDate, DAYS_TO_NEXT_RUN) } = query;
  const { discountGraceDays: graceDays } = await getCompany(context);
  const suppliers = (await findSupplierItems(context))
    .filter(({ items }) => items.some(({ openAmount }) => openAmount.isNegative()))
    .map((open) => proposeFor(open, { executionDate, dueBy, graceDays }, context.language));
  return { executionDate, dueBy, suppliers };
}

function proposeFor(
  { supplier, items }: SupplierItems,
  dates: PaymentDates,
  language: Language,
): ProposedSupplier {
  const payables = items.map((item) => ({
    ...item,
    ...payableOn(item, dates.executionDate, dates.graceDays),
    isDue: !item.obstacle && isProposed(item, dates),
  }));
  const due = paidTogether(payables.filter(({ isDue }) => isDue));
  const isWorthPaying = amountToPay(...due).isPositive();

  return {
    partnerId: supplier.id,
    account: supplier.number,
    name: supplier.name,
    iban: supplier.iban,
    items: payables.map(({ id, owed, discount, isDue, obstacle, ...item }) => ({
      ...item,
      openItemId: id,
      owed: owed.toString(),
      discount: discount.toString(),
      proposed: isDue && isWorthPaying,
      obstacle: obstacle
        ? { ...obstacle, code: obstacle.error.code, detail: obstacle.error.wording[language] }
        : null,
    })),
  };
}
