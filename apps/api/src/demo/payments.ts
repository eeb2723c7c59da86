// Runs at the end of each month: the suppliers are paid, and the rent of storage bays is collected.

import {
  addDays,
  formatMonth,
  lastDayOf,
  shiftMonth,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { defaultAccountIn } from '@kontor/domain/ledger';
import { isTargetDay, type Direction } from '@kontor/domain/payments';
import { createPartners, loadBooks } from '#modules/companies';
import { enterVoucher } from '#modules/ledger';
import {
  changeAccounts,
  changePaymentSettings,
  createPaymentRun,
  proposePayments,
} from '#modules/payments';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, LAST_MONTH, type Chapter, type Sample } from './chapter.ts';
import { WORKSHOP } from './cost-centres.ts';
import { postInBulk } from './in-bulk.ts';
import { austrianIban } from './invented.ts';

const DAYS_AHEAD = 25;
/** The last run leaves some invoices, so that there is something to try out. */
const DAYS_AHEAD_AT_THE_END = 3;

const LET_FROM = shiftMonth(LAST_MONTH, -2);
const TENANTS = [
  {
    number: '200031',
    name: 'Drechslerei Moosbrugger',
    street: 'Mühlweg 4',
    rent: '288.00',
    scheme: 'CORE',
  },
  {
    number: '200032',
    name: 'Bootsbau Aigner',
    street: 'Traunufer 17',
    rent: '432.00',
    scheme: 'CORE',
  },
  {
    number: '200033',
    name: 'Messebau Kovač GmbH',
    street: 'Hallenstraße 9',
    rent: '936.00',
    scheme: 'B2B',
  },
] as const;

const AT_THE_BANK = {
  transfer: { type: 'AZ', text: 'Sammelüberweisung Zahlungslauf' },
  debit: { type: 'EZ', text: 'Sammeleinzug Lastschriftlauf' },
};

export const paymentsChapter: Chapter = {
  async month(context, month, sample) {
    if (month === LET_FROM) await signMandates(context, sample);
    if (month >= LET_FROM) await invoiceRent(context, month);
    if (month > LET_FROM) await run(context, month, 'debit', sample);
    await run(context, month, 'transfer', sample);
  },
};

async function signMandates(context: Context, { bankId }: Sample): Promise<void> {
  await changePaymentSettings(context, {
    version: 1,
    creditorId: 'AT61ZZZ01234567890',
    customersInformed: true,
    banks: [{ bankId, olderFormat: false, leadDays: 2, collects: true }],
  });
  const usual = {
    kind: 'customer',
    postcode: '4600',
    town: 'Wels',
    country: 'AT',
    netDays: 30,
  } as const;
  const ids = await createPartners(
    context,
    TENANTS.map(({ number, name, street }, index) => ({
      ...usual,
      number,
      name,
      street,
      iban: austrianIban(60 + index),
    })),
  );
  await changeAccounts(
    context,
    TENANTS.map(({ number, scheme }, index) => ({
      id: ids[index] ?? '',
      version: 1,
      mandateId: `${number}-1`,
      signedOn: `${LET_FROM}-01`,
      scheme,
    })),
  );
}

async function invoiceRent(context: Context, month: Month): Promise<void> {
  const name = `Lagermiete ${formatMonth(month, 'de')}`;
  const invoices = TENANTS.map(({ number, rent }) => ({
    type: 'AR',
    number: `${month.slice(2, 4)}${month.slice(5)}${number.slice(-2)}`,
    date: `${month}-15`,
    account: number,
    contraAccount: '4000',
    amount: rent,
    costCentre: WORKSHOP,
    text: name,
  }));
  await postInBulk(context, name, invoices);
}

/** The run as proposed, and the bank's entry for it. */
async function run(
  context: Context,
  month: Month,
  direction: Direction,
  { bankId }: Sample,
): Promise<void> {
  const executionDate = latestTargetDay(lastDayOf(month));
  const daysAhead = month === LAST_MONTH ? DAYS_AHEAD_AT_THE_END : DAYS_AHEAD;
  const dueBy = addDays(executionDate, direction === 'debit' ? 0 : daysAhead);
  const { payments } = await proposePayments(context, { direction, executionDate, dueBy });
  const items = payments.flatMap((payment) => payment.items).filter((item) => item.proposed);
  if (items.length === 0) return;

  const now = new Date(`${addDays(executionDate, -5)}T08:15Z`);
  const { number, total } = await createPaymentRun(
    { ...context, now },
    {
      direction,
      bankId,
      executionDate,
      items,
    },
  );
  const { type, text } = AT_THE_BANK[direction];
  await enterVoucher(context, {
    type,
    number: `BK-${month.slice(5)}`,
    date: executionDate,
    account: defaultAccountIn(await loadBooks(context, []), 'paymentsInTransit'),
    contraAccount: BANK_ACCOUNT,
    amount: total,
    text: `${text} ${number}`,
  });
}

function latestTargetDay(date: CalendarDate): CalendarDate {
  return isTargetDay(date) ? date : latestTargetDay(addDays(date, -1));
}
