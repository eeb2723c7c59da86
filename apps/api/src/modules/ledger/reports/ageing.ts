import type { Link } from '@kontor/contracts/endpoint';
import { ageBandOf } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter, reportLink } from '#platform/reports';
import { itemsOpenOn } from '../balances/items-open-on.ts';
import type { StoredItem } from '../open-items/open-items.ts';
import { LABELS, stagedNote } from './vocabulary.ts';

const link = ({ account, date }: { account: string; date: string }): Link =>
  reportLink('open-items', { account, date });

const band = { type: 'money', width: 11, total: true, link } as const;

export const ageing = defineReport({
  key: 'ageing',
  title: wording('Fälligkeitsstruktur', 'Ageing'),
  description: wording(
    'Forderungen oder Verbindlichkeiten nach Tagen im Verzug',
    'Receivables or payables by days overdue',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: {
    kind: parameter.choice(wording('Konten', 'Accounts'), {
      customer: wording('Kunden', 'Customers'),
      supplier: wording('Lieferanten', 'Suppliers'),
    }),
    date: parameter.date(LABELS.asOf, ({ today }) => today),
  },
  async rows(context, { kind, date }) {
    const { db, companyId } = context;
    const itemsOf = Map.groupBy(await itemsOpenOn(context, date), ({ account }) => account);
    const partners = await db.account.findMany({
      where: { companyId, kind: { in: [kind, 'both'] } },
      orderBy: { number: 'asc' },
    });
    const owed = ({ openAmount }: StoredItem): Money =>
      kind === 'customer' ? openAmount : openAmount.negated();
    const total = (items: StoredItem[] | undefined): Money | null =>
      items ? Money.sum(items.map(owed)) : null;

    return partners.flatMap((partner) => {
      // Of a partner who is both, each list takes the items on its own side.
      const items = (itemsOf.get(partner.number) ?? []).filter(
        (item) => partner.kind === kind || owed(item).isPositive(),
      );
      if (items.length === 0) return [];
      const bands = Object.groupBy(items, ({ dueDate }) => ageBandOf(dueDate, date));
      return {
        account: partner.number,
        name: partner.name,
        date,
        notDue: total(bands.notDue),
        upTo30: total(bands.upTo30),
        upTo60: total(bands.upTo60),
        upTo90: total(bands.upTo90),
        over90: total(bands.over90),
        open: total(items),
      };
    });
  },
  columns: {
    account: { label: LABELS.account, type: 'text', width: 8, link },
    name: { label: wording('Name', 'Name'), type: 'text', width: 32 },
    notDue: { ...band, label: wording('Nicht fällig', 'Not due') },
    upTo30: { ...band, label: wording('1–30 Tage', '1–30 days') },
    upTo60: { ...band, label: wording('31–60 Tage', '31–60 days') },
    upTo90: { ...band, label: wording('61–90 Tage', '61–90 days') },
    over90: { ...band, label: wording('Über 90', 'Over 90') },
    open: { ...band, label: wording('Offen', 'Open') },
  },
  notes: (context) => stagedNote(context),
});
