// What the user has made of the proposal, summed by the functions that the server pays with.

import type { ProposedItem, ProposedPayment } from '@kontor/contracts/payments';
import { Money } from '@kontor/domain/money';
import { amountToPay, paidTogether, type Payable } from '@kontor/domain/payments';

/** By open item. Whatever is missing here stays as proposed, also when the dates change. */
export type Choices = ReadonlyMap<string, boolean>;

export interface Selection {
  readonly payment: ProposedPayment;
  readonly chosen: readonly (Payable & { readonly openItemId: string })[];
  readonly amount: Money;
}

export function selectionOf(payments: readonly ProposedPayment[], choices: Choices): Selection[] {
  return payments.map((payment) => {
    const payables = payment.items
      .filter((item) => !item.obstacle && (choices.get(item.openItemId) ?? item.proposed))
      .map(({ openItemId, owed, discount }) => ({
        openItemId,
        owed: Money.of(owed),
        discount: Money.of(discount),
      }));
    const chosen = paidTogether(payables);
    return { payment, chosen, amount: amountToPay(...chosen) };
  });
}

export function withChoice(choices: Choices, items: readonly ProposedItem[], to: boolean): Choices {
  return new Map([...choices, ...items.map(({ openItemId }) => [openItemId, to] as const)]);
}
