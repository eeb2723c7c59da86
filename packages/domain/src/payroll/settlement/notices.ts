// What a clerk should look at, though the settlement stands.

import { monthOf, shiftMonth, yearOf } from '../../calendar/index.ts';
import { amountOf, type Figure } from '../../explanation/index.ts';
import { formatMoney } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import { isFreeContract, type Insured } from '../insurance/cover.ts';
import type { SettledLine } from '../pay/lines.ts';
import type { TaxFigures } from '../tax/wage-tax.ts';
import type { Context } from './context.ts';
import type { PayoutFigures } from './totals.ts';

export interface Notice {
  readonly code: string;
  readonly wording: Wording;
}

const ABOVE_LIMIT: Notice = {
  code: 'above-marginal-limit',
  wording: {
    de: 'Das Entgelt übersteigt die Geringfügigkeitsgrenze; der Monat ist vollversichert abgerechnet. Prüfen Sie die Meldung bei der ÖGK.',
    en: 'The pay exceeds the marginal limit, so the month is settled as fully insured. Check the registration with the insurer.',
  },
};

const WITHIN_LIMIT: Notice = {
  code: 'within-marginal-limit',
  wording: {
    de: 'Das Entgelt übersteigt die Geringfügigkeitsgrenze nicht; der Monat ist geringfügig abgerechnet. Prüfen Sie die Meldung bei der ÖGK.',
    en: 'The pay does not exceed the marginal limit, so the month is settled as marginal. Check the registration with the insurer.',
  },
};

const NEGATIVE_PAYOUT: Notice = {
  code: 'negative-payout',
  wording: {
    de: 'Die Abzüge übersteigen die Bezüge. Verringern Sie einen Abzug oder fordern Sie den Betrag ein.',
    en: 'The deductions exceed the pay. Lower a deduction or collect the amount.',
  },
};

const EARLIER_MONTHS_MISSING: Notice = {
  code: 'earlier-months-missing',
  wording: {
    de: 'Die Vormonate dieses Jahres sind nicht abgerechnet; das Jahressechstel ist daher zu niedrig. Rechnen Sie zuerst diese Monate ab.',
    en: 'The earlier months of this year are not settled, so the annual sixth is too low. Settle those months first.',
  },
};

const TARIFF_GROUP_MISSING: Notice = {
  code: 'tariff-group-missing',
  wording: {
    de: 'Ohne Kammerumlage gilt eine eigene Tarifgruppe der ÖGK. Legen Sie sie an und ordnen Sie sie zu, bevor Sie die mBGM senden.',
    en: 'Without the chamber levy the insurer has a tariff group of its own. Add and assign it before you send the mBGM.',
  },
};

function aboveLimit(name: Wording, beyond: Figure): Notice {
  const amount = amountOf(beyond);
  return {
    code: 'above-allowance',
    wording: {
      de: `${formatMoney(amount, 'de')} von „${name.de}“ liegen über der begünstigten Grenze und sind entsprechend abgerechnet.`,
      en: `${formatMoney(amount, 'en')} of “${name.en}” lie above the favoured limit and are charged accordingly.`,
    },
  };
}

export function noticesOn(
  { cover, agreedCover }: Insured,
  { payout, specialAboveSixth }: PayoutFigures & TaxFigures,
  parts: readonly (readonly SettledLine[])[],
  context: Context,
): Notice[] {
  const { group, tariffGroup } = context.employment;
  const notices = parts.flatMap(([line, beyond]) =>
    line && beyond && line.wageType.scheme !== 'workAbroad'
      ? aboveLimit(line.wageType.name, beyond.figure)
      : [],
  );
  if (group === 'managing-director' && !tariffGroup) notices.push(TARIFF_GROUP_MISSING);
  if (cover !== agreedCover && !isFreeContract(group))
    notices.push(cover === 'marginal' ? WITHIN_LIMIT : ABOVE_LIMIT);
  if (payout.value.lessThan(0)) notices.push(NEGATIVE_PAYOUT);
  if (!specialAboveSixth.value.isZero() && lacksEarlierMonths(context)) {
    notices.push(EARLIER_MONTHS_MISSING);
  }
  return notices;
}

function lacksEarlierMonths({ month, employment, earlier }: Context): boolean {
  const previous = shiftMonth(month, -1);
  const wasEmployed = yearOf(previous) === yearOf(month) && monthOf(employment.entryDate) < month;
  return wasEmployed && (earlier.through ?? '') < previous;
}
