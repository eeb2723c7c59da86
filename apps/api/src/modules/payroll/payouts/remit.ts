import type { Link } from '@kontor/contracts/endpoint';
import { taxPaymentApi } from '@kontor/contracts/payments';
import { DUE_KIND_LABELS, payoutApi, type RemittanceOrder } from '@kontor/contracts/payroll';
import { formatMonth, lastDayOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import { createTaxPayment, storeTransferFile } from '#modules/payments';
import type { Context } from '#platform/context';
import { insertRows, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { parseRow } from '#platform/imports';
import { monthIn } from '../months/path-parameters.ts';
import { loadAccounts } from '../months/pay-accounts.ts';
import { merged } from '../months/sums.ts';
import { postSums, transitAccount } from '../months/vouchers.ts';
import { monthsRecalculatedIn } from '../recalculation/carries.ts';
import { holdPayroll } from '../settings/establishment.ts';
import type { Debt } from './authorities.ts';
import { findDues, idOf, type Due } from './dues.ts';
import { loadRemittances } from './remittances.ts';

const TAX_KINDS: Partial<Record<Debt['purpose'], string>> = {
  wageTaxOwed: 'L',
  dbOwed: 'DB',
  dzOwed: 'DZ',
};

const cannotTransfer = defineError('payee-incomplete', (p: { payee: string }) => ({
  de: `Für „${p.payee}“ fehlt die IBAN oder die Steuernummer. Ergänzen Sie sie beim Betrieb oder bei der Person, oder vermerken Sie die Zahlung nur.`,
  en: `“${p.payee}” lacks an IBAN or a tax number. Add it to the establishment or the person, or only mark the payment as made.`,
}));

const isCredit = defineError('due-is-credit', (p: { payee: string }) => ({
  de: `Bei „${p.payee}“ besteht ein Guthaben; es ist nichts zu überweisen.`,
  en: `There is a credit with “${p.payee}”; nothing is to be transferred.`,
}));

const cancelTheRun = defineError(
  'remittance-in-run',
  () => ({
    de: 'Diese Zahlung gehört zu einem Zahlungslauf. Stornieren Sie ihn im Zahlungsverkehr; dann ist sie wieder offen.',
    en: 'This payment belongs to a payment run. Cancel that under payments, and it is due again.',
  }),
  'conflict',
);

export const payoutRoutes = [
  route(payoutApi.unpaid, async (context, { params, query }) => {
    const dues = await findDues(context, monthIn(params));
    return pageAmong(
      dues.map((due) => ({ ...due, link: linkOf(due), amount: due.amount.toString() })),
      query,
    );
  }),

  route(payoutApi.paid, async (context, { params, query }) => {
    const month = monthIn(params);
    const recalculated = await monthsRecalculatedIn(context, month);
    const paid = await loadRemittances(context, {
      OR: [
        { month },
        { kind: 'advance', month: { gt: month } },
        { kind: 'insurer', month: { lt: month }, paidOn: { gte: new Date(lastDayOf(month)) } },
        { month: { in: recalculated }, paidOn: { gte: new Date(lastDayOf(month)) } },
      ],
    });
    return pageAmong(
      paid.map((each) => ({ ...each, amount: each.amount.toString() })),
      query,
    );
  }),

  route(payoutApi.pay, (context, { params, body }) => remit(context, monthIn(params), body)),

  route(payoutApi.undo, async (context, { params }) => {
    await holdPayroll(context);
    const { id, month, account, amount, paidOn, fileId, runId } = found(
      (await loadRemittances(context, { id: params.liabilityPaymentId }))[0],
    );
    if (runId) throw cancelTheRun();
    await context.db.remittance.deleteMany({ where: { companyId: context.companyId, id } });
    if (!fileId) return;
    const credit = await transitAccount(context);
    await postSums(context, month, 'payment', paidOn, [
      { text: 'Storno Überweisung', debit: account, credit, amount: amount.negated() },
    ]);
  }),
];

function linkOf({ kind, key, employeeId }: Due): Link {
  if (!employeeId) return { target: 'establishment', key: key.replace(`${kind}:`, '') };
  return {
    target: 'employee',
    key: employeeId,
    parameters: { tab: kind === 'creditor' ? 'claims' : 'person' },
  };
}

/** A key of which nothing is left to pay is passed over, so repeating pays nothing twice. */
export async function remit(
  context: Context,
  month: Month,
  { keys, date, bankId }: RemittanceOrder,
): Promise<{ total: string }> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const dues = (await findDues(context, month)).filter(({ key }) => keys.includes(key));
  const accountOf = await loadDebtAccounts(context);
  const record = (paid: readonly Due[], way: { fileId?: string; runId?: string }): Promise<void> =>
    insertRows(
      db,
      'Remittance',
      paid
        .flatMap(({ parts }) => parts)
        .map((part) => {
          const { kind, employeeId, payee, amount } = part;
          return {
            companyId,
            id: uuid(),
            due: idOf(part),
            kind,
            month: part.month,
            employeeId,
            payee,
            amount,
            account: accountOf(part),
            paidOn: date,
            ...way,
          };
        }),
    );
  const total = Money.sum(dues.map(({ amount }) => amount)).toString();
  if (!bankId) {
    await record(dues, {});
    return { total };
  }

  for (const due of dues) {
    if (!due.iban || (due.kind === 'taxOffice' && !due.reference)) throw cannotTransfer(due);
    if (!due.amount.isPositive()) throw isCredit(due);
  }
  for (const due of dues.filter(({ kind }) => kind === 'taxOffice')) {
    const entries = due.parts.map((part) => ({
      kind: TAX_KINDS[part.purpose],
      period: part.month,
      amount: part.amount.toString(),
      account: accountOf(part),
    }));
    const order = parseRow(
      taxPaymentApi.create.body,
      {
        bankId,
        executionDate: date,
        name: due.payee,
        iban: due.iban,
        taxNumber: due.reference,
        entries,
      },
      [],
    );
    await record([due], { runId: (await createTaxPayment(context, order)).id });
  }
  const others = dues.filter(({ kind }) => kind !== 'taxOffice');
  if (others.length === 0) return { total };

  const serial = await db.remittance.count({ where: { companyId } });
  const file = await storeTransferFile(context, {
    bankId,
    executionDate: date,
    salaries: false,
    right: 'payroll-all:read',
    transfers: others.map(({ payee, iban, amount, reference }, at) => ({
      name: payee,
      iban: iban ?? '',
      amount,
      endToEndId: `LA-${month}-${serial + at + 1}`,
      remittanceText: reference,
    })),
    description: wording(
      `Abgaben und Einbehalte ${formatMonth(month, 'de')}`,
      `Charges and amounts withheld for ${formatMonth(month, 'en')}`,
    ),
  });
  await record(others, { fileId: file.id });
  const credit = await transitAccount(context);
  const sums = others
    .flatMap(({ parts }) => parts)
    .map((part) => ({
      text: `Überweisung ${DUE_KIND_LABELS[part.kind].de}`,
      debit: accountOf(part),
      credit,
      amount: part.amount,
    }));
  await postSums(context, month, 'payment', date, merged(sums));
  return { total };
}

async function loadDebtAccounts(context: Context): Promise<(debt: Debt) => string> {
  const { accountOf, wageTypes, wageGroups } = await loadAccounts(context);
  const advance = wageTypes.values().find(({ origin }) => origin === 'advance');
  return ({ purpose }) =>
    purpose === 'advance'
      ? (advance?.account ??
        wageGroups.get(advance?.wageGroup ?? '')?.account ??
        accountOf('netOwed'))
      : accountOf(purpose);
}
