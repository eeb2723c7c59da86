// The till, what belongs in other months, and the closing of the first year.

import type { VoucherEntry } from '@kontor/contracts/ledger';
import {
  firstDayOf,
  formatMonth,
  lastDayOf,
  monthNumberOf,
  shiftMonth,
  twelveMonthsFrom,
  type Month,
} from '@kontor/domain/calendar';
import { loadFiscalYears, openFiscalYear } from '#modules/companies';
import {
  addExchangeRates,
  addUsualRebookingRules,
  enterVoucher,
  finaliseYear,
  postCurrencyValuation,
  runRebooking,
} from '#modules/ledger';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { BANK_ACCOUNT, FIRST_MONTH, LAST_MONTH, type Chapter } from '../chapter.ts';
import { FITTING, OFFICE, WORKSHOP } from '../cost-centres.ts';
import { postInBulk } from '../in-bulk.ts';
import { pickAmount } from '../invented.ts';

const CASH_ACCOUNT = '2700';
const YEAR_END = shiftMonth(FIRST_MONTH, 11);
const NEW_YEAR = shiftMonth(YEAR_END, 1);

/** Paid in one month for another. The last month's are left for the user to rebook. */
const FOR_OTHER_MONTHS = [
  [YEAR_END, 2, '7650', '2160.00', 'Standmiete Frühjahrsmesse'],
  [NEW_YEAR, -1, '7200', '1428.00', 'Service Absauganlage'],
  [LAST_MONTH, -1, '7200', '936.00', 'Schärfdienst Oktober'],
  [LAST_MONTH, 1, '7650', '1140.00', 'Inserat Adventausgabe'],
] as const;

const CLOSING_ENTRIES = [
  ['7750', '3050', '4200.00', 'Rückstellung Jahresabschluss', OFFICE],
  ['6000', '3040', '6850.00', 'Rückstellung offene Urlaube', FITTING],
  ['1100', '5100', '1930.00', 'Inventur Rohstoffe', WORKSHOP],
  ['8500', '3030', '45400.00', 'Rückstellung Körperschaftsteuer', undefined],
] as const;

export const periodEndChapter: Chapter = {
  async begin(context) {
    await openFiscalYear(context, twelveMonthsFrom(firstDayOf(NEW_YEAR)));
    await addUsualRebookingRules(context);
  },

  async month(context, month) {
    const entries = [...tillEntries(month), ...costsOfOtherMonths(month)];
    await postInBulk(context, `Kassa und Sonstiges ${formatMonth(month, 'de')}`, entries);
    if (month === NEW_YEAR) await postClosingEntries(context);
  },

  async end(context) {
    await finaliseYear(context, found((await loadFiscalYears(context))[0]));
  },
};

function tillEntries(month: Month): VoucherEntry[] {
  const shared = { taxCode: 'V20', contraAccount: CASH_ACCOUNT, costCentre: WORKSHOP };
  const number = (index: number): string => `KA-${month.slice(2, 4)}${month.slice(5)}${index}`;
  return [
    {
      ...shared,
      type: 'KE',
      number: number(1),
      date: `${month}-09`,
      account: CASH_ACCOUNT,
      contraAccount: '4000',
      taxCode: 'U20',
      amount: pickAmount(`${month} offcuts`, 120, 260).toString(),
      text: 'Barverkauf Zuschnitte',
    },
    {
      ...shared,
      type: 'KO',
      number: number(2),
      date: `${month}-21`,
      account: '5100',
      amount: pickAmount(`${month} supplies`, 90, 240).toString(),
      text: 'Kleinmaterial Werkstatt',
    },
  ];
}

function costsOfOtherMonths(month: Month): VoucherEntry[] {
  const paid = {
    type: 'KO',
    number: `BK-${month.slice(5)}`,
    date: `${month}-16`,
    contraAccount: BANK_ACCOUNT,
    costCentre: WORKSHOP,
  };
  const services = FOR_OTHER_MONTHS.filter(([paidIn]) => paidIn === month).map(
    ([, offset, account, amount, text]) => {
      const serviceDate = lastDayOf(shiftMonth(month, offset));
      return { ...paid, account, amount, text, serviceDate, taxCode: 'V20' };
    },
  );
  const spread = { from: month, to: shiftMonth(month, 11) };
  const premium = {
    ...paid,
    account: '7700',
    amount: '3260.00',
    text: 'Jahresprämie Haftpflicht',
    spread,
  };
  return monthNumberOf(month) === 1 ? [...services, premium] : services;
}

async function postClosingEntries(context: Context): Promise<void> {
  const year = found((await loadFiscalYears(context))[0]);
  await runRebooking(context, {
    from: YEAR_END,
    to: NEW_YEAR,
    number: `LD-${NEW_YEAR}`,
    name: `Leistungsabgrenzung ${formatMonth(NEW_YEAR, 'de')}`,
    close: false,
  });
  await addExchangeRates(context, [{ currency: 'CHF', date: year.end, rate: '0.9685' }]);
  await postCurrencyValuation(context, year);
  for (const [
    index,
    [account, contraAccount, amount, text, costCentre],
  ] of CLOSING_ENTRIES.entries()) {
    const head = { type: 'BB', number: `UB-${index + 1}`, date: year.end, yearEnd: true };
    await enterVoucher(context, {
      ...head,
      account,
      contraAccount,
      amount,
      text,
      costCentre,
      taxCode: null,
    });
  }
}
