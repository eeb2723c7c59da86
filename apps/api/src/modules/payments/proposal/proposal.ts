import type { PaymentProposal, ProposalQuery, ProposedPayment } from '@kontor/contracts/payments';
import { addDays, type CalendarDate } from '@kontor/domain/calendar';
import {
  amountToPay,
  isProposed,
  paidTogether,
  standingOf,
  type RunTerms,
} from '@kontor/domain/payments';
import type { Language } from '@kontor/domain/wording';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { getPaymentSettings } from '../settings/settings.ts';
import { getTemplate } from '../settings/templates.ts';
import { findCandidates, type Candidate } from './candidates.ts';
import { earliestDate, noticesFor } from './notices.ts';

/** Suppliers are paid ahead until the next run; nothing is collected before it is due. */
const DAYS_AHEAD = { transfer: 7, debit: 0 };

export async function proposePayments(
  context: Context,
  query: Partial<ProposalQuery>,
): Promise<PaymentProposal> {
  const { today, language } = context;
  const { direction = 'transfer', bankId, templateId, withoutMandate } = query;
  const settings = await getPaymentSettings(context);
  const { executionDate = earliestDate({ direction, bankId }, settings, today) } = query;
  const { dueBy = addDays(executionDate, DAYS_AHEAD[direction]) } = query;
  const terms = {
    direction,
    executionDate,
    graceDays: (await getCompany(context)).discountGraceDays,
  };
  const template = templateId ? await getTemplate(context, templateId) : undefined;

  const payments = (await findCandidates(context, terms, template))
    .filter(({ items }) => items.some(({ owed }) => owed.isPositive()))
    .filter((candidate) => direction === 'transfer' || withoutMandate || isMeantForDebit(candidate))
    .map((candidate) => proposeFor(candidate, terms, dueBy, language));
  const notices = noticesFor({ ...terms, bankId }, settings, today).map(
    (notice) => notice[language],
  );
  return { executionDate, dueBy, notices, payments };
}

function isMeantForDebit({ account, items }: Candidate): boolean {
  const isChosen = items.some(({ instruction }) => instruction.bankAccountId);
  return isChosen || account.mandateId !== null || account.signedOn !== null;
}

function proposeFor(
  { account, formerIban, reference, items }: Candidate,
  terms: RunTerms,
  dueBy: CalendarDate,
  language: Language,
): ProposedPayment {
  const due = new Set(items.filter((item) => !item.obstacle && isProposed(item, terms, dueBy)));
  const isWorthPaying = amountToPay(...paidTogether([...due])).isPositive();
  const { mandateId } = account;
  const { sequence } = standingOf(account, account.history, terms.executionDate);

  return {
    partnerId: account.partnerId,
    account: account.partner,
    name: account.partnerName,
    bankAccountId: account.id,
    iban: account.iban,
    formerIban,
    reference,
    mandate: terms.direction === 'debit' && mandateId ? { mandateId, sequence } : null,
    items: items.map((item) => ({
      ...item,
      openItemId: item.id,
      owed: item.owed.toString(),
      discount: item.discount.toString(),
      proposed: due.has(item) && isWorthPaying,
      obstacle: item.obstacle
        ? {
            link: item.obstacle.link,
            code: item.obstacle.error.code,
            detail: item.obstacle.error.wording[language],
          }
        : null,
    })),
  };
}
