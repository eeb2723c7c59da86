// The joinery's invoices, its customers' payments and its running costs.

import type { VoucherEntry } from '@kontor/contracts/ledger';
import {
  addDays,
  firstDayOf,
  formatMonth,
  lastDayOf,
  monthsBetween,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { allowedDiscount } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { createPartners } from '#modules/companies';
import { enterVoucher, findOpenItems, sumOfAccount } from '#modules/ledger';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, FIRST_MONTH, type Chapter } from '../chapter.ts';
import { FITTING, OFFICE, WORKSHOP } from '../cost-centres.ts';
import { ORDERS } from './desk.ts';
import { postInBulk } from '../in-bulk.ts';
import { pick, pickAmount } from '../invented.ts';
import { CUSTOMERS, DIRECT_COSTS, SUPPLIERS, toPartner } from './partners.ts';

export const tradeChapter: Chapter = {
  async begin(context) {
    await createPartners(context, [...CUSTOMERS, ...SUPPLIERS].map(toPartner));
    for (const entry of openingBalances()) await enterVoucher(context, entry);
  },

  async month(context, month) {
    const entries = [...sales(month), ...purchases(month), ...directCosts(month)];
    const name = formatMonth(month, 'de');
    await postInBulk(context, `Rechnungen ${name}`, entries);
    await postInBulk(context, `Zahlungseingänge ${name}`, await payments(context, month));
  },
};

function dayIn(month: Month, seed: string): CalendarDate {
  return addDays(firstDayOf(month), pick(`${month} ${seed}`, 1, 26));
}

function statementNumber(month: Month): string {
  return `BK-${month.slice(5)}`;
}

function openingBalances(): VoucherEntry[] {
  const shared = {
    type: 'SV',
    number: 'EB',
    date: firstDayOf(FIRST_MONTH),
    text: 'Eröffnungsbilanz',
  };
  return [
    { ...shared, account: BANK_ACCOUNT, contraAccount: '9800', amount: '96420.18' },
    { ...shared, account: '2700', contraAccount: '9800', amount: '1840.50' },
    { ...shared, account: '1100', contraAccount: '9800', amount: '23650.00' },
    { ...shared, account: '9800', contraAccount: '9000', amount: '35000.00' },
    { ...shared, account: '9800', contraAccount: '3150', amount: '60000.00' },
  ];
}

function sales(month: Month): VoucherEntry[] {
  const orders = CUSTOMERS.filter(({ name }) => pick(`${month} ${name}`, 1, 5) > 1).map(
    (customer) => ({
      type: 'AR',
      date: dayIn(month, customer.number),
      account: customer.number,
      contraAccount: customer.account,
      amount: pickAmount(month + customer.number, ...customer.size)
        .times(customer.vatId ? 1 : '1.2')
        .toString(),
      costCentre: WORKSHOP,
      costObject: ORDERS[customer.number],
      text: customer.goods[pick(`${month} goods`, 0, customer.goods.length - 1)],
    }),
  );
  orders.sort((a, b) => a.date.localeCompare(b.date));
  return orders.map((order, index) => ({
    ...order,
    number: `${month.slice(2, 4)}${month.slice(5)}${String(index + 1).padStart(2, '0')}`,
  }));
}

function purchases(month: Month): VoucherEntry[] {
  return SUPPLIERS.map((supplier) => ({
    type: 'ER',
    number: `R${pick(supplier.name, 1000, 8000) + monthsBetween(FIRST_MONTH, month) * 37}`,
    date: dayIn(month, supplier.number),
    account: supplier.number,
    contraAccount: supplier.account,
    amount: pickAmount(month + supplier.number, ...supplier.size)
      .times(supplier.vatId ? 1 : '1.2')
      .toString(),
    taxCode: supplier.vatId ? 'IG20' : 'V20',
    costCentre: { 5700: FITTING, 7750: OFFICE }[supplier.account] ?? WORKSHOP,
    text: supplier.goods[pick(`${month} goods`, 0, supplier.goods.length - 1)],
  }));
}

function directCosts(month: Month): VoucherEntry[] {
  return DIRECT_COSTS.map(([account, text, least, most, taxCode]) => ({
    type: 'KO',
    number: statementNumber(month),
    date: dayIn(month, account),
    account,
    contraAccount: BANK_ACCOUNT,
    amount: pickAmount(month + account, least, most).toString(),
    taxCode,
    costCentre: { 7400: WORKSHOP, 7220: WORKSHOP, 7330: FITTING }[account] ?? OFFICE,
    text: `${text} ${formatMonth(month, 'de')}`,
  }));
}

/** Those with a discount pay in time for it; the others around the due date, some of them late. */
async function payments(context: Context, month: Month): Promise<VoucherEntry[]> {
  const accounts = CUSTOMERS.map(({ number }) => number);
  return (await findOpenItems(context, { account: { in: accounts } })).flatMap((item) => {
    const date = item.discountUntil ?? addDays(item.dueDate, pick(item.number, -3, 24));
    if (date > lastDayOf(month) || item.openAmount.isNegative()) return [];
    const discount = allowedDiscount(item, date, 0);
    const amount = item.openAmount.minus(discount).toString();
    return {
      type: 'EZ',
      number: statementNumber(month),
      date,
      account: item.account,
      contraAccount: BANK_ACCOUNT,
      amount,
      text: `Zahlung ${item.number}`,
      clearing: [{ openItemId: item.id, amount, discount: discount.toString() }],
    };
  });
}

/** Comes last, because other chapters add opening balances too. What is left over is equity. */
export const equityChapter: Chapter = {
  async month(context, month) {
    if (month !== FIRST_MONTH) return;
    const sum = await sumOfAccount(context, '9800', { from: month, to: month });
    await enterVoucher(context, {
      type: 'SV',
      number: 'EB',
      date: firstDayOf(month),
      account: '9800',
      contraAccount: '9380',
      amount: (sum?.closing ?? Money.zero).negated().toString(),
      text: 'Gewinnvortrag',
    });
  },
};
