// The finance ministry's check catalogue for the ordinary L16 of 2026. It is applied to every year.

import { addMonths, daysBetween } from '@kontor/domain/calendar';
import { isAustrianTaxNumber, isSvNumber } from '@kontor/domain/identifiers';
import { decimal, formatMoney, type Decimal } from '@kontor/domain/money';
import { OTHER_DEDUCTIONS } from '@kontor/domain/payroll';
import { rule, type Rule, type Values } from '../records/record.ts';

export const CHILD_BLOCKS = 15;

const OFFICES = /^(0[346-9]|1[12568]|2[239]|3[38]|4[16]|5[1-479]|6[157-9]|7[12]|8[1-4]|9[01378])/;
const CHILDREN = Array.from({ length: CHILD_BLOCKS }, (_, at) => at + 1);
const BONUS_SHARES = { G: '1', H: '0.5', V: '0.25', D: '0.75', R: '1' };
const CAR_FLAGS = ['SBK00', 'SBK15', 'SBK20', 'SBKDW', 'SBK37'];
const CEILINGS = [
  ['F3805', 'B215', '9300'],
  ['F9710', 'SB681', '7200'],
  ['F9715', 'SB682', '2100'],
  ['F9432', 'HOPA', '300'],
  ['F9480', 'MAGB', '3000'],
  ['F9575', 'MAPR', '1000'],
  ['F9720–F9743', 'BZUKG', '300'],
  ['F9720–F9743', 'MAKBG', '3000'],
  ['F9720–F9743', 'MABST', '4500'],
  ['F9720–F9743', 'ZUCSG', '200'],
  ['F9720–F9743', 'GUTSC', '2928'],
  ['F9720–F9743', 'MARAB', '1000'],
  ['F9780', 'AGLAG', '2000'],
] as const;

const sum = (values: Values, ...names: readonly string[]): Decimal =>
  names.reduce((total, name) => total.plus(values[name] || 0), decimal(0));
const has = (values: Values, name: string): boolean => !sum(values, name).isZero();
const ticked = (values: Values, ...names: string[]): number =>
  names.filter((name) => values[name] === 'J').length;
const near = (a: Decimal, b: Decimal, within: string | number): boolean =>
  a.minus(b).abs().lte(within);
const remark = (...parts: Parameters<typeof rule>): Rule => ({ ...rule(...parts), lenient: true });
const childrenOf = (values: Values): number[] => CHILDREN.filter((n) => values[`KVON${n}`]);
const endsYear = ({ ENLZ }: Values): boolean => ENLZ === '12-31';

function monthsOf({ BELZ = '01', ENLZ = '12' }: Values): number {
  return Number(ENLZ.slice(0, 2)) - Number(BELZ.slice(0, 2)) + 1;
}

function daysOf({ JALZ, BELZ, ENLZ }: Values): number {
  return JALZ && BELZ && ENLZ ? daysBetween(`${JALZ}-${BELZ}`, `${JALZ}-${ENLZ}`) + 1 : 0;
}

function bonusMonths(values: Values, child: number, share: string): number {
  const from = Number(values[`KB${share}FP${child}`] ?? 0);
  return from === 0 ? 0 : Number(values[`KE${share}FP${child}`] ?? 0) - from + 1;
}

function mostBonus(values: Values): Decimal {
  return childrenOf(values)
    .flatMap((child) =>
      Object.entries(BONUS_SHARES).map(([share, part]) =>
        decimal(part).times(bonusMonths(values, child, share)),
      ),
    )
    .reduce((total, months) => total.plus(months.times('166.68')), decimal(0));
}

function childRules(child: number): Rule[] {
  const code = `K${String.fromCodePoint(64 + child)}`;
  const filled =
    (holds: Rule['holds']): Rule['holds'] =>
    (values) =>
      !values[`KVON${child}`] || holds(values);
  return [
    rule(
      `${code}20`,
      `KVSNR${child}`,
      filled((v) =>
        v[`KVSNR${child}`] ? isSvNumber(v[`KVSNR${child}`] ?? '') : v[`KSTAAT${child}`] !== 'A',
      ),
      'Ein Kind in Österreich braucht eine gültige SV-Nummer.',
      'A child in Austria needs a valid SV number.',
    ),
    rule(
      `${code}31`,
      `KAFBZ${child}`,
      filled((v) => ticked(v, `KAFBZ${child}`, `KAPFB${child}`, `KAUHZ${child}`) === 1),
      'Genau eine der drei Rollen muss gewählt sein.',
      'Exactly one of the three roles must be chosen.',
    ),
    rule(
      `${code}62`,
      `KBGFP${child}`,
      filled((v) => {
        const months = Object.keys(BONUS_SHARES).reduce(
          (all, share) => all + bonusMonths(v, child, share),
          0,
        );
        return months >= 1 && months <= 12;
      }),
      'Der Bonus gilt für 1 bis 12 Monate.',
      'The bonus covers 1 to 12 months.',
    ),
  ];
}

export const EMPLOYER_RULES = [
  rule(
    'F9991',
    'STNRA',
    ({ STNRA }) => !STNRA || isAustrianTaxNumber(STNRA),
    'Die Prüfziffer stimmt nicht.',
    'The check digit is wrong.',
  ),
  rule(
    'F9901',
    'STNRA',
    ({ STNRA }) => !STNRA || OFFICES.test(STNRA),
    'Die ersten zwei Ziffern sind keine Finanzamtsnummer.',
    'The first two digits are no tax office’s number.',
  ),
];

export const STATEMENT_RULES: readonly Rule[] = [
  rule(
    'F4800',
    'B230',
    (v) => near(sum(v, 'B230', 'B225', 'B226'), sum(v, 'BIEB'), 1),
    '230 ist die Summe der Beiträge ohne 225 und 226.',
    '230 is all contributions less 225 and 226.',
  ),
  rule(
    'F6201',
    'B243',
    (v) => near(sum(v, 'B243'), sum(v, ...OTHER_DEDUCTIONS), '0.40'),
    '243 ist die Summe der übrigen Abzüge.',
    '243 is the sum of the other deductions.',
  ),
  rule(
    'F6401',
    'B245',
    (v) => near(sum(v, 'B245', 'B215', 'B220', 'B230', 'B243'), sum(v, 'B210'), 1),
    '245 ist 210 ohne 215, 220, 230 und 243.',
    '245 is 210 less 215, 220, 230 and 243.',
  ),
  rule(
    'F7004',
    'B260',
    (v) => near(sum(v, 'B260', 'BABL'), sum(v, 'BIEL'), '0.20'),
    '260 ist die Lohnsteuer ohne die mit festen Sätzen.',
    '260 is the wage tax less that at fixed rates.',
  ),
  rule(
    'F3806',
    'B215',
    (v) => sum(v, 'B215').equals(sum(v, 'SB681', 'SB682')),
    '215 ist die Summe aus § 68 (1) und (2).',
    '215 is the sum of § 68 (1) and (2).',
  ),
  rule(
    'F3603',
    'B210',
    (v) => sum(v, 'B210').gte(sum(v, 'BSBKFZ', 'BSBWR', 'BSBSB')),
    '210 enthält die Sachbezüge.',
    '210 includes the benefits in kind.',
  ),
  rule(
    'F4202',
    'BIEB',
    (v) => sum(v, 'BIEB').gte(sum(v, 'B225', 'B226')),
    'Die Beiträge enthalten 225 und 226.',
    'The contributions include 225 and 226.',
  ),
  rule(
    'F1603',
    'ENLZ',
    ({ BELZ = '', ENLZ = '' }) => BELZ <= ENLZ,
    'Der Zeitraum endet vor seinem Beginn.',
    'The period ends before it starts.',
  ),
  rule(
    'F1703',
    'ENLZ',
    ({ JALZ, ENLZ, DTUE }) => !DTUE || `${JALZ}-${ENLZ}` <= addMonths(DTUE, 2),
    'Der Zeitraum endet mehr als zwei Monate nach der Übermittlung.',
    'The period ends more than two months after sending.',
  ),
  rule(
    'F1100',
    'ARTL',
    ({ ARTL = '' }) => /^(0[1-9]|1[125-9]|2[0-4])$/.test(ARTL.padStart(2, '0')),
    'Diese Art gibt es nicht.',
    'There is no such kind.',
  ),
  rule(
    'F2001',
    'AVLN',
    ({ AVLN, AGBD }) => !AVLN || isSvNumber(`${AVLN}${AGBD}`),
    'Die Prüfziffer stimmt nicht.',
    'The check digit is wrong.',
  ),
  rule(
    'F5402',
    'BPEN',
    (v) => sum(v, 'BPEN').lte(decimal(3672).times(monthsOf(v)).dividedBy(12).plus(5)),
    'Mehr als das höchste Pendlerpauschale des Zeitraums.',
    'More than the highest commuter allowance of the period.',
  ),
  rule(
    'F9202',
    'KFABO',
    (v) => (v.BFABO === 'J') === has(v, 'KFABO') && sum(v, 'KFABO').equals(childrenOf(v).length),
    'Kennzeichen, Anzahl und genannte Kinder stimmen nicht überein.',
    'The flag, the count and the children named do not agree.',
  ),
  ...CHILDREN.flatMap(childRules),
  rule(
    'F9410',
    'HOTA',
    (v) => sum(v, 'HOTA').lte(daysOf(v)),
    'Mehr Tage, als der Zeitraum hat.',
    'More days than the period has.',
  ),
  rule(
    'F9431',
    'HOTA',
    (v) => !has(v, 'HOPA') || has(v, 'HOTA'),
    'Zur Pauschale gehören die Tage.',
    'The allowance needs its days.',
  ),
  rule(
    'F9671',
    'ZUKB',
    (v) => sum(v, 'ZUKB').lte(sum(v, 'AKZKB').times(2000)),
    'Höchstens 2.000,00 je Kind.',
    'At most 2,000.00 a child.',
  ),

  remark(
    'F2801',
    'GESW',
    (v) => ticked(v, 'GESW', 'GESM', 'GESD') === 1,
    'Das Geschlecht fehlt.',
    'The sex is missing.',
  ),
  remark(
    'F3001',
    'VOLL',
    (v) => ticked(v, 'VOLL', 'TEIL') === 1,
    'Entweder Vollzeit oder Teilzeit.',
    'Either full-time or part-time.',
  ),
  remark(
    'F3101',
    'PVLN',
    (v) => v.AVAB !== 'J' || Boolean(v.PGBD),
    'Zum Alleinverdienerabsetzbetrag gehört die SV-Nummer des Partners.',
    'The sole earner’s credit needs the partner’s SV number.',
  ),
  remark(
    'F3401',
    'ANZK',
    (v) => ticked(v, 'AVAB', 'AEAB') > 0 === has(v, 'ANZK'),
    'Absetzbetrag und Kinderzahl gehören zusammen.',
    'The credit and the number of children go together.',
  ),
  remark(
    'F5404',
    'BPEND',
    (v) => !has(v, 'BPEN') || has(v, 'BPEND'),
    'Zum Pendlerpauschale gehört der Pendlereuro.',
    'The commuter allowance needs the commuter euro.',
  ),
  remark(
    'F9122',
    'BPEN',
    (v) => !has(v, 'BPEND') || has(v, 'BPEN') || has(v, 'KOUN'),
    'Zum Pendlereuro gehört ein Pauschale oder Ticket.',
    'The commuter euro needs an allowance or a ticket.',
  ),
  remark(
    'F9330',
    'B220',
    (v) =>
      !endsYear(v) ||
      sum(v, 'B220').lte(
        sum(v, 'B210')
          .minus(sum(v, 'B220', 'BSTF', 'BSOB'))
          .dividedBy(6)
          .plus(100),
      ),
    '220 übersteigt ein Sechstel der laufenden Bezüge.',
    '220 exceeds a sixth of the regular pay.',
  ),
  remark(
    'F9230',
    'FABO',
    (v) => sum(v, 'FABO').lte(mostBonus(v)),
    'Mehr, als für die genannten Kinder und Monate zusteht.',
    'More than is due for the children and months named.',
  ),
  remark(
    'F9433',
    'HOPA',
    (v) => sum(v, 'HOPA').lte(sum(v, 'HOTA').times(3)),
    'Höchstens 3,00 je Tag.',
    'At most 3.00 a day.',
  ),
  remark(
    'F9705',
    'BSBKFZ',
    (v) =>
      has(v, 'BSBKFZ') ? ticked(v, ...CAR_FLAGS) > 0 : ticked(v, ...CAR_FLAGS.slice(1)) === 0,
    'Kfz-Sachbezug und sein Satz gehören zusammen.',
    'The car benefit and its rate go together.',
  ),
  remark(
    'F9765',
    'AKKFZ',
    (v) => !endsYear(v) || ticked(v, ...CAR_FLAGS) === 0 || has(v, 'AKKFZ'),
    'Die Anschaffungskosten fehlen.',
    'The purchase cost is missing.',
  ),
  remark(
    'F1706',
    'DTUE',
    ({ JALZ, DTUE = '', KORR }) => KORR === 'A' || DTUE <= `${Number(JALZ) + 1}-04-30`,
    'Der Lohnzettel kommt nach dem 30. April des Folgejahres.',
    'The statement arrives after 30 April of the next year.',
  ),
  ...CEILINGS.map(([code, name, most]) =>
    remark(
      code,
      name,
      (v) => sum(v, name).lte(most),
      `Mehr als ${formatMoney(most, 'de')}.`,
      `More than ${formatMoney(most, 'en')}.`,
    ),
  ),
];
