// From the net pay to what is withheld for each creditor.

import {
  amountOf,
  byRule,
  cite,
  difference,
  given,
  least,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import { GARNISHMENT_RULES, type PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage, wording, type Wording } from '../../wording/index.ts';
import { cellOf, charge, cited, nonZero, notBelowZero, nothing, qualified } from '../figures.ts';
import { linesWith } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import { basicAmount, exemptAmount, type Debtor } from './exempt-amount.ts';
import { withFees } from './fees.ts';
import { paymentOf, serveClaims, type Claim, type Served } from './ranks.ts';
import { receiptsOf, type KindOfReceipt, type TaxedPay } from './receipts.ts';

export interface Garnishment extends Debtor {
  readonly claims: readonly Claim[];
  /** Special payments come four times a year. */
  readonly quarterly?: boolean;
  /** The months that severance pay or leave compensation covers, and notice compensation. */
  readonly terminationMonths?: number | null;
  readonly noticeMonths?: number | null;
  /** Takes the place of the calculated attachable amount. */
  readonly manualAmount?: string | null;
}

export interface Withheld {
  readonly claimId: string;
  readonly title: string;
  readonly kind: Claim['kind'];
  readonly amount: string; /** The part of it that reduces the open amount. */
  readonly repaid: string;
}

export type GarnishmentFigures = Readonly<
  Record<
    | 'exemptOnSpecialPayments'
    | 'attachable'
    | 'attachableForMaintenance'
    | 'garnished'
    | 'garnishmentFee',
    Figure
  >
>;

export interface Garnished {
  readonly figures: GarnishmentFigures;
  readonly withheld: readonly Withheld[];
  /** How many exempt amounts for special payments the month has used. */
  readonly specialExemptions: number;
}

const ATTACHABLE = wording('Pfändbarer Betrag', 'Attachable amount');
const FOR_MAINTENANCE = wording(
  'Zusätzlich für Unterhalt pfändbar',
  'Attachable for maintenance in addition',
);
const MAINTENANCE_TOTAL = wording(
  'Für Unterhalt insgesamt pfändbar',
  'Attachable for maintenance in all',
);
const MAINTENANCE_EXEMPT = wording(
  'Unterhaltsexistenzminimum',
  'Exempt amount against maintenance',
);
const SPECIAL_EXEMPT = wording(
  'Freibetrag der Sonderzahlungen',
  'Exempt amount of special payments',
);
const FIXED_EXEMPT = wording(
  'Gerichtlich festgesetzter Freibetrag',
  'Exempt amount fixed by the court',
);
const CASH_NET = wording('Nettobezug in Geld', 'Net pay in cash');
const CASH_KEPT = wording('Mindestens in Geld zu belassen', 'To be left in cash at least');
const CASH_OPEN = wording('In Geld verfügbar', 'Available in cash');
const GARNISHED = wording('Pfändungen und Raten', 'Garnishments and instalments');
const FEE = wording('Kostenersatz für Pfändungen', 'Fee for garnishments');
const CURRENT = wording('Laufender Unterhalt', 'Current maintenance');
const OPEN = wording('Offene Forderung', 'Amount still owed');

const NOTHING: Garnished = {
  figures: {
    exemptOnSpecialPayments: nothing(SPECIAL_EXEMPT),
    attachable: nothing(ATTACHABLE),
    attachableForMaintenance: nothing(FOR_MAINTENANCE),
    garnished: nothing(GARNISHED),
    garnishmentFee: nothing(FEE),
  },
  withheld: [],
  specialExemptions: 0,
};

export function garnish(
  garnishment: Garnishment | null | undefined,
  pay: TaxedPay,
  context: Context,
): Garnished {
  if (!garnishment || garnishment.claims.length === 0) return NOTHING;
  const { claims, manualAmount } = garnishment;
  const { receipts, specialExemptions } = receiptsOf(garnishment, pay, context);
  const maintenance = claims.filter(({ kind }) => kind === 'maintenance');
  const limitFor = (label: Wording, order: readonly Claim[]): Figure =>
    attachableFor(label, order, { garnishment, receipts, pay }, context.law);

  const attachable =
    manualAmount == null
      ? limitFor(
          ATTACHABLE,
          claims.filter(({ kind }) => kind === 'ordinary'),
        )
      : given(ATTACHABLE, manualAmount);
  const attachableForMaintenance =
    maintenance.length === 0 || manualAmount != null
      ? nothing(FOR_MAINTENANCE)
      : notBelowZero(
          difference(FOR_MAINTENANCE, limitFor(MAINTENANCE_TOTAL, maintenance), cite(attachable)),
        );
  const open = { general: amountOf(attachable), maintenance: amountOf(attachableForMaintenance) };
  const enforced = withFees(serveClaims(claims, open), open, context.law);
  const garnishmentFee = sum(FEE, enforced.fees);
  const served = withInstalments(
    enforced.served,
    amountOf(pay.net).minus(amountOf(garnishmentFee)),
  ).filter((each) => paymentOf(each).isPositive());

  const amounts = served.map(({ claim, currentMaintenance, repaid }) => {
    const funds =
      claim.kind === 'instalment'
        ? []
        : cited(attachable, ...(claim.kind === 'maintenance' ? [attachableForMaintenance] : []));
    return byRule(
      given(
        inEachLanguage(() => claim.title),
        currentMaintenance.plus(repaid),
      ),
      ...funds,
      ...nonZero(given(CURRENT, currentMaintenance), given(OPEN, claim.open)),
    );
  });
  const withheld = served.map(({ claim: { id, title, kind }, currentMaintenance, repaid }) => ({
    claimId: id,
    title,
    kind,
    amount: currentMaintenance.plus(repaid).toString(),
    repaid: repaid.toString(),
  }));
  const exemptOnSpecialPayments = sum(
    SPECIAL_EXEMPT,
    receipts
      .filter(({ kind }) => kind === 'special')
      .map((each) => cite(exemptAmount(each, garnishment, context.law))),
  );
  return {
    figures: {
      exemptOnSpecialPayments,
      attachable,
      attachableForMaintenance,
      garnished: sum(GARNISHED, amounts),
      garnishmentFee,
    },
    withheld,
    specialExemptions,
  };
}

interface Case {
  readonly garnishment: Garnishment;
  readonly receipts: readonly KindOfReceipt[];
  readonly pay: TaxedPay;
}

/** `order` are the claims of one kind: ordinary ones, or those for maintenance. */
function attachableFor(
  label: Wording,
  order: readonly Claim[],
  { garnishment, receipts, pay }: Case,
  law: PayrollLaw,
): Figure {
  const table = law.get(GARNISHMENT_RULES);
  const isMaintenance = order[0]?.kind === 'maintenance';
  const covered = isMaintenance
    ? order.reduce((count, { dependantsCovered = 1 }) => count + dependantsCovered, 0)
    : 0;
  const dependants = Math.max(0, garnishment.dependants - covered);
  const reduced = (figure: Figure): Figure =>
    isMaintenance
      ? charge(MAINTENANCE_EXEMPT, figure, cellOf(table, table.value.maintenancePercent, 'percent'))
      : figure;
  const fixed = order.find(({ fixedExempt }) => fixedExempt != null)?.fixedExempt;

  const parts = receipts.map((receipt) => {
    // One-off pay at the end of the employment always has the raised basic amount.
    const debtor = {
      dependants,
      receivesSpecialPayments:
        garnishment.receivesSpecialPayments && receipt.kind !== 'termination',
    };
    const exempt =
      fixed != null && receipt.kind !== 'termination'
        ? given(FIXED_EXEMPT, fixed)
        : reduced(exemptAmount(receipt, debtor, law));
    return notBelowZero(difference(qualified(label, receipt.net.label), receipt.net, exempt));
  });
  const all = sum(label, parts);
  if (linesWith(pay.lines, { payment: 'in-kind' }).length === 0) return all;

  const kept = reduced(
    charge(CASH_KEPT, basicAmount(law), cellOf(table, table.value.cashPercent, 'percent')),
  );
  return least(label, all, notBelowZero(difference(CASH_OPEN, cite(pay.net, CASH_NET), kept)));
}

function withInstalments(served: readonly Served[], net: Money): Served[] {
  let left = net.minus(Money.sum(served.map(paymentOf)));
  return served.map((each) => {
    const { kind, open, monthly } = each.claim;
    if (kind !== 'instalment') return each;
    const repaid = Money.max(
      Money.min(Money.min(Money.of(monthly ?? open), Money.of(open)), left),
      Money.zero,
    );
    left = left.minus(repaid);
    return { ...each, repaid };
  });
}
