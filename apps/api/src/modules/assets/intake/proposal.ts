import { assetApi } from '@kontor/contracts/assets';
import { findPartners } from '#modules/companies';
import { findVouchers } from '#modules/ledger';
import { requireRight } from '#platform/context';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { nameAndAddressOf } from '../records/supplier.ts';

/** The asset links to its voucher and posts no second acquisition. */
export const proposalRoute = route(assetApi.propose, async (context, { query }) => {
  requireRight(context, 'ledger:read');
  const voucher = found((await findVouchers(context, { id: query.voucherId }))[0]);
  const { account, amount, side, text, branch, costCentre, costObject } = found(
    voucher.lines[query.position],
  );
  const [partner] = await findPartners(context, {
    number: { in: voucher.lines.map((line) => line.account) },
  });
  const shares = costCentre ? [{ costCentre, percent: '100' }] : [];
  return {
    voucherId: voucher.id,
    name: (text ?? voucher.text).slice(0, 120),
    account,
    cost: (side === 'debit' ? amount : amount.negated()).toString(),
    acquired: voucher.date,
    invoiceDate: voucher.date,
    invoiceNumber: (voucher.reference ?? voucher.number).slice(0, 40),
    supplierNumber: partner && partner.kind !== 'customer' ? partner.number : null,
    supplier: partner ? nameAndAddressOf(partner) : null,
    assignments:
      branch || costCentre || costObject
        ? [{ validFrom: voucher.date, branch, costObject, shares }]
        : [],
  };
});
