// What must be in place before the first direct debit.

import type { Link } from '@kontor/contracts/endpoint';
import { MANDATE_STATE_LABELS, type ReadinessCheck } from '@kontor/contracts/payments';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { findAccounts, linkToAccount, toView } from '../accounts/accounts.ts';
import { getPaymentSettings } from './settings.ts';

type Check = [key: string, done: boolean, detail: Wording, link?: Link];

const MANDATES_NAMED = 10;

export async function checkReadiness(context: Context): Promise<ReadinessCheck[]> {
  const { creditorId, customersInformed, banks } = await getPaymentSettings(context);
  const checks: Check[] = [
    [
      'creditor-id',
      creditorId !== null,
      wording('Die Gläubiger-ID ist eingetragen', 'The creditor identifier is entered'),
    ],
    [
      'bank',
      banks.length > 0,
      wording('Eine Hausbank ist angelegt', 'An own bank account is set up'),
    ],
    [
      'agreement',
      banks.some(({ collects }) => collects),
      wording(
        'Mit der Bank besteht eine Inkassovereinbarung',
        'There is a collection agreement with the bank',
      ),
    ],
    [
      'notice',
      customersInformed,
      wording(
        'Die Kunden erfahren vorab von jedem Einzug',
        'Customers learn of each debit in advance',
      ),
    ],
    ...(await mandateChecks(context)),
  ];
  return checks.map(([key, done, detail, link = null]) => ({
    key,
    done,
    detail: detail[context.language],
    link,
  }));
}

async function mandateChecks(context: Context): Promise<Check[]> {
  const mandates = (await findAccounts(context))
    .map((account) => toView(account, context.today))
    .filter(({ state }) => !['none', 'inactive', 'used-up'].includes(state));
  const faulty = mandates.filter(({ state, iban }) => state !== 'valid' || !iban);
  const valid = mandates.length - faulty.length;
  const counted = wording(
    `Gültige Mandate: ${valid} von ${mandates.length}`,
    `Valid mandates: ${valid} of ${mandates.length}`,
  );
  return [
    ['mandates', valid > 0 && faulty.length === 0, counted],
    ...faulty.slice(0, MANDATES_NAMED).map((account): Check => {
      const fault = account.iban
        ? MANDATE_STATE_LABELS[account.state]
        : wording('IBAN fehlt', 'No IBAN');
      const detail = inEachLanguage((language) => `${account.partnerName}: ${fault[language]}`);
      return [`mandate-${account.id}`, false, detail, linkToAccount(account)];
    }),
  ];
}
