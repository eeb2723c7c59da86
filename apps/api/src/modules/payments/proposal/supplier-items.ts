// The open items that a transfer run considers, and what keeps it from paying one.

import type { Partner } from '@kontor/contracts/companies';
import type { Link } from '@kontor/contracts/endpoint';
import { defineError, type KontorError } from '@kontor/domain/errors';
import type { VoucherKind } from '@kontor/domain/ledger';
import { findPartners } from '#modules/companies';
import { findOpenItems, type StoredItem } from '#modules/ledger';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';

export interface SupplierItems {
  readonly supplier: Partner;
  readonly items: readonly (StoredItem & { readonly obstacle: Obstacle | undefined })[];
}

interface Obstacle {
  readonly error: KontorError;
  /** Where to mend it. */
  readonly link: Link;
}

const ibanMissing = defineError('payee-iban-missing', ({ name }: Partner) => ({
  de: `Die IBAN fehlt. Tragen Sie sie bei ${name} ein.`,
  en: `The IBAN is missing. Enter it for ${name}.`,
}));

const notInEuros = defineError('item-not-in-euros', (p: { number: string; currency: string }) => ({
  de: `${p.number} lautet auf ${p.currency}. Beauftragen Sie eine Auslandsüberweisung.`,
  en: `${p.number} is in ${p.currency}. Order an international transfer.`,
}));

const SALES: VoucherKind[] = ['sales-invoice', 'sales-credit-note', 'money-in'];

/** Setting off a partner's purchases against its sales needs an agreement, so no run does it. */
const OF_SUPPLIERS: Prisma.OpenItemWhereInput = {
  reservedBy: null,
  OR: [
    { keptOn: { kind: 'supplier' } },
    { keptOn: { kind: 'both' }, line: { voucher: { voucherType: { kind: { notIn: SALES } } } } },
  ],
};

/** In the order of the suppliers' numbers. */
export async function findSupplierItems(context: Context): Promise<SupplierItems[]> {
  const itemsOf = Map.groupBy(await findOpenItems(context, OF_SUPPLIERS), ({ account }) => account);
  const suppliers = await findPartners(context, { number: { in: [...itemsOf.keys()] } });
  const currencies = await foreignCurrencies(context);
  return suppliers.map((supplier) => ({
    supplier,
    items: (itemsOf.get(supplier.number) ?? []).map((item) => ({
      ...item,
      obstacle: obstacleOf(supplier, item, currencies.get(item.voucherId)),
    })),
  }));
}

function obstacleOf(
  supplier: Partner,
  { number, voucherId }: StoredItem,
  currency: string | null | undefined,
): Obstacle | undefined {
  if (currency) {
    return { error: notInEuros({ number, currency }), link: { target: 'voucher', key: voucherId } };
  }
  if (supplier.iban) return undefined;
  return { error: ibanMissing(supplier), link: { target: 'partner', key: supplier.id } };
}

/** By the id of the voucher. */
async function foreignCurrencies({ db, companyId }: Context): Promise<Map<string, string | null>> {
  const vouchers = await db.voucher.findMany({
    where: {
      companyId,
      currency: { not: 'EUR' },
      lines: { some: { openItem: { openAmount: { not: 0 } } } },
    },
    select: { id: true, currency: true },
  });
  return new Map(vouchers.map(({ id, currency }) => [id, currency]));
}
