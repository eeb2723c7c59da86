import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import { chainStart, nextLink, readForChain, type ChainLink } from '../batches/chain.ts';
import { voucherFault, type Fault } from './faults.ts';

const afterGap = voucherFault(
  'journal-gap',
  'Im Journal fehlt die Nummer davor.',
  'The number before it is missing from the journal.',
);

const altered = voucherFault(
  'chain-broken',
  'Er passt nicht zu seinem Hash und wurde nach der Festschreibung verändert.',
  'It does not match its hash, and was changed after it had been closed.',
);

const notClosed = voucherFault(
  'batch-state-differs',
  'Er und sein Stapel sind nicht beide festgeschrieben.',
  'It and its batch are not both closed.',
);

const anchorLost = defineError('anchor-lost', ({ journalNumber }: ChainLink) => ({
  de: `Die Journalnummer ${journalNumber} hat nicht den notierten Hash. Bis dorthin ist die Kette nicht mehr dieselbe.`,
  en: `The journal number ${journalNumber} does not have the hash that was noted. Up to there, the chain is no longer the same.`,
}));

export async function checkChain(
  context: Context,
  anchor: ChainLink | undefined,
): Promise<Fault[]> {
  const { db, companyId } = context;
  let head = chainStart(context);
  let anchorHash: string | undefined;
  for (let more = true; more;) {
    const rest = Prisma.sql`"journalNumber" > ${head.journalNumber} ORDER BY "journalNumber"`;
    const vouchers = await readForChain(context, rest);
    for (const voucher of vouchers) {
      head = nextLink(head, voucher);
      if (voucher.journalNumber !== head.journalNumber) return [afterGap(voucher)];
      if (voucher.hash !== head.hash) return [altered(voucher)];
      if (head.journalNumber === anchor?.journalNumber) anchorHash = head.hash;
    }
    more = vouchers.length > 0;
  }
  if (anchor && anchorHash !== anchor.hash) return [{ error: anchorLost(anchor) }];

  const stray = await db.voucher.findFirst({
    where: {
      companyId,
      OR: [
        { journalNumber: null, batch: { closedAt: { not: null } } },
        { journalNumber: { not: null }, batch: { closedAt: null } },
      ],
    },
    orderBy: { id: 'asc' },
  });
  return stray ? [notClosed(stray)] : [];
}
