// From the items that the user has chosen to one payment for each bank account and reference.

import type { NewPaymentRun } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import { formatMoney, type Money } from '@kontor/domain/money';
import {
  amountToPay,
  paidTogether,
  remittanceByTemplate,
  remittanceFor,
  type RemittanceTemplate,
} from '@kontor/domain/payments';
import { isSepaId, SEPA_LIMITS, sepaText, type SepaProfile } from '@kontor/formats/sepa';
import { v7 as uuid } from 'uuid';
import { getBank, getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { holderOf } from '../accounts/accounts.ts';
import { findCandidates, type Candidate } from '../proposal/candidates.ts';
import { getTemplate } from '../settings/templates.ts';
import type { Plan, PlannedPayment } from './payments.ts';
import type { RunHead } from './runs.ts';

const itemGone = defineError(
  'item-not-payable',
  () => ({
    de: 'Ein gewählter Posten ist inzwischen bezahlt oder gehört nicht in diesen Lauf. Laden Sie den Vorschlag neu.',
    en: 'A chosen item has been paid meanwhile, or does not belong in this run. Load the proposal again.',
  }),
  'conflict',
);

const nothingOwed = defineError('payment-not-positive', (p: { name: string; amount: Money }) => ({
  de: `Die Posten von ${p.name} ergeben ${formatMoney(p.amount, 'de')}. Wählen Sie weitere Rechnungen oder weniger Gutschriften.`,
  en: `The items of ${p.name} come to ${formatMoney(p.amount, 'en')}. Choose more invoices or fewer credit notes.`,
}));

const referenceUnfit = defineError('reference-unfit', (p: { name: string; reference: string }) => ({
  de: `„${p.reference}“ (${p.name}) ist als Zahlungsreferenz zu lang oder enthält Sonderzeichen. Geben Sie dem Posten eine eigene oder wählen Sie eine andere Vorlage.`,
  en: `“${p.reference}” (${p.name}) is too long for a structured reference or has special characters. Give the item its own, or choose another template.`,
}));

/** The items must be locked. */
export async function planPayments(
  context: Context,
  run: RunHead,
  order: NewPaymentRun,
): Promise<Plan> {
  const { discountGraceDays: graceDays } = await getCompany(context);
  const { profile } = await getBank(context, run.bankId);
  const template = order.templateId ? await getTemplate(context, order.templateId) : undefined;
  const chosen = choose(await findCandidates(context, { ...run, graceDays }, template), order);

  const byPartner = Map.groupBy(chosen, ({ account }) => account.partner);
  const payments = [...byPartner].flatMap(([partner, own]) =>
    own.map((candidate, index) => {
      const endToEndId = `ZL${run.number}-${partner}${index > 0 ? `-${index + 1}` : ''}`;
      return toPayment(candidate, endToEndId, { profile, template });
    }),
  );
  return { payments, accounts: chosen.map(({ account }) => account) };
}

function choose(candidates: readonly Candidate[], order: NewPaymentRun): Candidate[] {
  const ids = order.items.map(({ openItemId }) => openItemId.toLowerCase());
  const byId = new Map(candidates.flatMap(({ items }) => items).map((item) => [item.id, item]));
  for (const [index, id] of ids.entries()) {
    const item = byId.get(id);
    const fault = item ? item.obstacle?.error : itemGone();
    if (fault) throw fault.at('items', index, 'openItemId');
  }
  const chosen = new Set(ids);
  return candidates
    .map((candidate) => ({
      ...candidate,
      items: candidate.items.filter(({ id }) => chosen.has(id)),
    }))
    .filter(({ items }) => items.length > 0);
}

function toPayment(
  { account, formerIban, reference, items: chosen }: Candidate,
  endToEndId: string,
  { profile, template }: { profile: SepaProfile; template: RemittanceTemplate | undefined },
): PlannedPayment {
  const { name, iban } = holderOf(account);
  const items = paidTogether(chosen);
  const amount = amountToPay(...items);
  if (!amount.isPositive()) throw nothingOwed({ name, amount }).at('items');
  if (reference && !isSepaId(reference)) throw referenceUnfit({ name, reference }).at('items');

  const fits = (text: string): boolean =>
    sepaText(text, profile).length <= SEPA_LIMITS.remittanceText;
  const payment = { account: account.partner, endToEndId, items };
  const { text, needsAdvice } =
    template?.heading || template?.itemText
      ? remittanceByTemplate(template, { ...payment, customerNumber: account.customerNumber }, fits)
      : remittanceFor(items, endToEndId, fits);
  return {
    ...payment,
    id: uuid(),
    bankAccountId: account.id,
    name,
    iban,
    formerIban,
    amount,
    reference,
    remittanceText: reference ? '' : sepaText(text, profile),
    needsAdvice: reference ? items.length > 1 : needsAdvice,
  };
}
