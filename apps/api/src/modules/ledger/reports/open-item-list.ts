import { date as dateSchema } from '@kontor/contracts/endpoint';
import { daysBetween } from '@kontor/domain/calendar';
import { formatMoney } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter, reportLink } from '#platform/reports';
import { itemsOpenOn } from '../balances/items-open-on.ts';
import { findOpenItems } from '../open-items/open-items.ts';
import { LABELS, stagedNote, voucherLink } from './vocabulary.ts';

export const openItemList = defineReport({
  key: 'open-items',
  title: wording('Offene Posten', 'Open items'),
  description: wording(
    'Was Kunden schulden und Lieferanten zusteht',
    'What customers owe and suppliers are owed',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    kind: parameter.choice(wording('Konten', 'Accounts'), {
      all: wording('Alle', 'All'),
      customer: wording('Kunden', 'Customers'),
      supplier: wording('Lieferanten', 'Suppliers'),
    }),
    account: parameter.account(LABELS.account),
    date: { label: LABELS.asOf, type: 'date', schema: dateSchema.optional() },
  },
  async rows(context, { kind, account, date }) {
    const { db, companyId } = context;
    const day = date ?? context.today;
    const keptOn = {
      number: account,
      ...(kind !== 'all' && { kind: { in: [kind, 'both' as const] } }),
    };
    const open = await (date
      ? itemsOpenOn(context, date, account)
      : findOpenItems(context, { keptOn }));
    const items = Map.groupBy(open, (item) => item.account);
    const accounts = await db.account.findMany({
      where: { companyId, keepsOpenItems: true, ...keptOn },
      orderBy: { number: 'asc' },
    });
    return accounts.flatMap(({ number, name }) =>
      (items.get(number) ?? [])
        .toSorted((a, b) => a.date.localeCompare(b.date))
        .map((item) => ({
          ...item,
          group: `${number} ${name}`,
          foreign:
            item.foreign &&
            `${formatMoney(item.foreign.openAmount, context.language)} ${item.foreign.currency}`,
          daysOverdue: item.dueDate < day ? daysBetween(item.dueDate, day) : null,
        })),
    );
  },
  group: ({ group }) => group,
  columns: {
    account: {
      label: LABELS.account,
      type: 'text',
      width: 8,
      link: ({ account }) => reportLink('account-sheet', { account }),
    },
    number: { label: LABELS.number, type: 'text', width: 14, link: voucherLink },
    date: { label: LABELS.date, type: 'date' },
    text: { label: LABELS.text, type: 'text', width: 28 },
    discountUntil: { label: wording('Skonto bis', 'Discount by'), type: 'date' },
    dueDate: { label: wording('Fällig', 'Due'), type: 'date' },
    daysOverdue: { label: wording('Verzug', 'Overdue'), type: 'integer' },
    foreign: { label: wording('In Währung', 'In currency'), type: 'text', width: 14 },
    amount: { label: wording('Betrag', 'Amount'), type: 'money', total: true },
    openAmount: { label: wording('Offen', 'Open'), type: 'money', total: true },
  },
  notes: (context) => stagedNote(context),
});
