import type { DunningRun, DunningSettings, NewDunningRun } from '@kontor/contracts/ledger/dunning';
import { addDays, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { amountOf } from '@kontor/domain/explanation';
import { HOME_CURRENCY, type Line } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { dateColumn, insertRows } from '#platform/database';
import { openBatch } from '../batches/batches.ts';
import { postVouchers } from '../vouchers/post.ts';
import { loadSender } from './letters/letter.ts';
import { wordReminder } from './letters/reminder.ts';
import { planReminders, type PlannedReminder } from './proposal.ts';
import { getRun, holdRuns, ownerOfRun, titleOfRun } from './runs.ts';
import { loadSettings } from './settings.ts';

interface Run {
  readonly id: string;
  readonly number: number;
  readonly date: CalendarDate;
  readonly settings: DunningSettings;
  readonly reminders: readonly PlannedReminder[];
}

const CHARGES = wording('Mahnspesen und Verzugszinsen', 'Reminder fee and interest');

const nothingDue = defineError(
  'no-reminder-due',
  (account: string | undefined) => ({
    de: `${account ? `Für ${account} ist` : 'Es ist'} keine Mahnung fällig. Laden Sie den Vorschlag neu.`,
    en: `No reminder is due${account ? ` for ${account}` : ''}. Load the proposal again.`,
  }),
  'conflict',
);

export async function createDunningRun(
  context: Context,
  { date, accounts }: NewDunningRun,
): Promise<DunningRun> {
  const { db, companyId } = context;
  await holdRuns(context);
  const reminders = chosenOf(await planReminders(context, date), accounts);
  const settings = await loadSettings(context);
  const number = (await db.dunningRun.count({ where: { companyId } })) + 1;
  const inEuros = reminders.filter(({ currency }) => currency === HOME_CURRENCY);
  const { id } = await db.dunningRun.create({
    data: {
      companyId,
      number,
      date: dateColumn(date),
      letterCount: reminders.length,
      total: Money.sum(inEuros.map(({ total }) => total)).toString(),
      posted: settings.postCharges,
    },
  });
  const run = { id, number, date, settings, reminders };
  await storeLetters(context, run);
  if (settings.postCharges) await postCharges(context, run);
  return getRun(context, id);
}

function chosenOf(planned: PlannedReminder[], accounts: string[] | undefined): PlannedReminder[] {
  const wanted = accounts && new Set(accounts);
  const chosen = planned.filter(
    ({ level, customer }) => level > 0 && (wanted?.has(customer.number) ?? true),
  );
  const due = new Set(chosen.map(({ customer }) => customer.number));
  const missing = accounts?.find((account) => !due.has(account));
  if (missing !== undefined || chosen.length === 0) throw nothingDue(missing);
  return chosen;
}

async function storeLetters(context: Context, run: Run): Promise<void> {
  const { db, companyId } = context;
  const { date, settings } = run;
  const sender = await loadSender(context);
  const reminders = run.reminders.map((reminder) => ({ ...reminder, letterId: uuid() }));
  const letterRows = reminders.map((reminder) => ({
    companyId,
    id: reminder.letterId,
    account: reminder.customer.number,
    date,
    content: wordReminder(sender, reminder, date, settings),
  }));
  const reminderRows = reminders.map(({ letterId, customer, level, currency, ...amounts }) => {
    const { open, fee, interest } = amounts;
    const { name } = customer;
    return { companyId, letterId, runId: run.id, name, level, currency, open, fee, interest };
  });
  const itemRows = reminders.flatMap(({ letterId, items }) =>
    items
      .filter(({ listed }) => listed)
      .map(({ id, state, level, interest }) => ({
        companyId,
        letterId,
        openItemId: id,
        level: state === 'due' ? level : null,
        interest: interest ? amountOf(interest) : Money.zero,
      })),
  );
  await insertRows(db, 'CustomerLetter', letterRows);
  await insertRows(db, 'Reminder', reminderRows);
  await insertRows(db, 'RemindedItem', itemRows);
}

/** Fees and interest are damages, so they carry no VAT. */
async function postCharges(context: Context, run: Run): Promise<void> {
  const { date, settings } = run;
  const head = {
    type: 'BB',
    number: `M${run.number}`,
    date,
    postingDate: date,
    dueDate: addDays(date, settings.paymentDays),
    text: CHARGES[context.language],
  };
  const drafts = run.reminders.flatMap(({ customer, fee, interest }) => {
    const amount = fee.plus(interest);
    const lines: Line[] = [
      { role: 'account', account: customer.number, side: 'debit', amount },
      { role: 'contra', account: settings.feeAccount, side: 'credit', amount: fee },
      { role: 'contra', account: settings.interestAccount, side: 'credit', amount: interest },
    ];
    if (amount.isZero()) return [];
    return { ...head, amount, lines: lines.filter((line) => !line.amount.isZero()) };
  });
  if (drafts.length === 0) return;
  const owner = ownerOfRun(run);
  const batchId = await openBatch(context, titleOfRun(run)[context.language], owner);
  await postVouchers(context, drafts, { batchId, owner });
}
