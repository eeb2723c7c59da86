import type { DunningSettings, ProposedReminder } from '@kontor/contracts/ledger/dunning';
import type { CalendarDate } from '@kontor/domain/calendar';
import { explain } from '@kontor/domain/explanation';
import { HOME_CURRENCY } from '@kontor/domain/ledger';
import { planReminder, type DunningRules, type Reminder } from '@kontor/domain/ledger/dunning';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { CUSTOMERS, loadClaims, type CustomerClaim } from './claims.ts';
import { loadCustomers, type Customer } from './customers.ts';
import { loadSettings } from './settings.ts';

export interface PlannedReminder extends Reminder<CustomerClaim> {
  readonly customer: Customer;
  readonly currency: string;
}

/** One for each customer and currency with an overdue item, whether or not a letter is due. */
export async function planReminders(
  context: Context,
  date: CalendarDate,
  accounts?: string[],
): Promise<PlannedReminder[]> {
  const settings = await loadSettings(context);
  const claims = Map.groupBy(await loadClaims(context, date, accounts), ({ account }) => account);
  const customers = await loadCustomers(context, claims.keys());
  return [...customers.values()]
    .flatMap((customer) => {
      const own = Map.groupBy(claims.get(customer.number) ?? [], ({ currency }) => currency);
      return Array.from(own, ([currency, items]) => ({
        customer,
        currency,
        ...planReminder(items, date, rulesFor(currency, settings)),
      }));
    })
    .filter(({ items }) => items.some(({ open }) => open.isPositive()));
}

/** Stops counting once there are `enough`, so that the home screen need not plan every letter. */
export async function countDueReminders(
  context: Context,
  date: CalendarDate,
  enough: number,
): Promise<number> {
  const { db, companyId } = context;
  const owing = await db.account.findMany({
    where: {
      companyId,
      ...CUSTOMERS,
      openItems: { some: { openAmount: { gt: 0, not: 0 }, dueDate: { lt: dateColumn(date) } } },
    },
    select: { number: true },
  });
  let due = 0;
  for (let done = 0, size = enough; done < owing.length && due < enough; done += size, size *= 4) {
    const accounts = owing.slice(done, done + size).map(({ number }) => number);
    due += (await planReminders(context, date, accounts)).filter(({ level }) => level > 0).length;
  }
  return Math.min(due, enough);
}

/** Fees and interest rates are set for claims in euros. */
function rulesFor(currency: string, settings: DunningSettings): DunningRules {
  if (currency === HOME_CURRENCY) return settings;
  const levels = settings.levels.map(({ days }) => ({ days, fee: '0', interest: false }));
  return { ...settings, levels };
}

export function toProposed({ language }: Context, reminder: PlannedReminder): ProposedReminder {
  const { customer, currency, level, open, fee, interest, total } = reminder;
  return {
    account: customer.number,
    name: customer.name,
    partnerId: customer.id,
    hasAddress: Boolean(customer.street && customer.town),
    currency,
    level,
    open: open.toString(),
    fee: fee.toString(),
    interest: interest.toString(),
    total: total.toString(),
    items: reminder.items.map((item) => ({
      ...item,
      openItemId: item.id,
      open: item.open.toString(),
      interest: item.interest ? explain(item.interest, language) : null,
      blockReason: item.blockReason ?? null,
    })),
  };
}
