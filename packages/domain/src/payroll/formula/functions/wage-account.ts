// The wage account (Jahreslohnkonto), row by row.

import { decimal, Decimal } from '../../../money/index.ts';
import { wording } from '../../../wording/index.ts';
import type { FigureKey } from '../../settlement/record.ts';
import { SCHEMES } from '../../wage-types/schemes.ts';
import { formulaFunction, type FormulaFunction, type PastMonth } from '../scope.ts';
import type { Value } from '../values.ts';
import { settledWhen } from './history.ts';

type Read = (past: PastMonth) => Decimal;

const HINT = wording(
  'Aus dem Lohnkonto; Monat 0 ist das ganze Jahr',
  'From the wage account; month 0 is the whole year',
);
const RECORDED = [
  'Betrieb',
  'Finanzamt',
  'Krankenkasse',
  'Gemeinde',
  'MVKasse',
  'Beitragsgruppe',
  'AVABAEAB',
  'AnzahlKinder',
];
/** Abolished charges and reliefs. Old formulas that name them still run. */
const ALWAYS_ZERO = [
  'Krankenscheine',
  'Landarbeiterfreibetrag',
  'AufJ6677',
  'J6Ueberhang677',
  ...[3, 4, 5, 7].flatMap((levy) => [`SONSTIGENZ${levy}`, `SONSTIGESZ${levy}`]),
  'SONSTIGESZ1',
  'SONSTIGESZ2',
];

const figures =
  (...keys: FigureKey[]): Read =>
  ({ amounts }) =>
    Decimal.sum(0, ...keys.map((key) => amounts[key]));
const recorded =
  (name: string): Read =>
  (past) =>
    decimal(past.recorded[name] ?? 0);
const scheme =
  (code: number): Read =>
  ({ lines }) =>
    Decimal.sum(
      0,
      ...lines.filter((line) => SCHEMES[line.scheme].code === code).map(({ amount }) => amount),
    );
const less =
  (first: Read, second: Read): Read =>
  (past) =>
    first(past).minus(second(past));
const whenMarginal =
  (is: boolean, read: Read): Read =>
  (past) =>
    past.marginal === is ? read(past) : decimal(0);
const special = figures('specialWithinSixth', 'specialAboveSixth');

const ROWS: Record<string, Read> = {
  Brutto: figures('gross'),
  BruttoL161: less(figures('gross', 'benefitsInKind', 'provisions'), recorded('NichtSteuerbar')),
  Netto: figures('payout'),
  Sonderzahlungen: special,
  Sonderabzuege: less(figures('additions'), figures('deductions')),
  Rollungsdifferenz: figures('recalculationDifference'),
  Lohnpfaendung: figures('garnished'),
  PfaendungsfreibetragSZ: figures('exemptOnSpecialPayments'),
  ServiceEntgelt: figures('eCardFee'),
  LSTage: figures('taxDays'),
  SVTage: figures('svDays'),
  TETage: recorded('TETage'),
  MVTage: recorded('MVTage'),
  SvBeitrag: figures('svEmployee'),
  SVDG: figures('svEmployer'),
  SVGesamt: figures('svEmployee', 'svEmployer'),
  BMGNZ: figures('svBaseRegular'),
  BMGSZ: figures('svBaseSpecial'),
  BMGSVNZGering: whenMarginal(true, figures('svBaseRegular')),
  BMGSVSZGering: whenMarginal(true, figures('svBaseSpecial')),
  SONSTIGENZ1: recorded('KU'),
  SONSTIGENZ2: recorded('WF'),
  SONSTIGENZ6: whenMarginal(false, figures('svBaseRegular')),
  SONSTIGESZ6: whenMarginal(false, figures('svBaseSpecial')),
  SVANAnteilDG: figures('svBorneByEmployer'),
  Sachbezugsregel: figures('svShiftedToEmployer'),
  BMGMVNZ: less(figures('bvBase'), recorded('BMGMVSZ')),
  BMGMVZ: recorded('BMGMVSZ'),
  BMGMVSZ: recorded('BMGMVSZ'),
  MVBeitrag: figures('bv'),
  BMGDB: figures('dbBase'),
  BMGDZ: figures('dbBase'),
  BMGKommSt: figures('municipalTaxBase'),
  UBahn: figures('viennaLevy'),
  LsBeitrag: figures('wageTax'),
  LstNZ: figures('wageTaxRegular'),
  LstSZ: figures('wageTaxSpecial'),
  BMGLstNZ: figures('taxBase'),
  BMGLstSZ: figures('taxBaseSpecial'),
  LstPfl: figures('regularPay'),
  LstSZPfl: special,
  Par681Ges: scheme(1),
  Par681frei: figures('taxFreePremiums'),
  Par681Ueb: less(scheme(1), figures('taxFreePremiums')),
  Par682Ges: scheme(2),
  Par682frei: figures('taxFreeOvertimePremium'),
  Par682Ueb: less(scheme(2), figures('taxFreeOvertimePremium')),
  Pendlerpauschale: figures('commuterAllowance'),
  Absatzbetrag: figures('taxAllowance'),
  zumJ6: figures('regularPay'),
  aufJ6: figures('specialWithinSixth'),
  J6Ueberhang: figures('specialAboveSixth'),
  L162a: recorded('L162a'),
  ...Object.fromEntries(ALWAYS_ZERO.map((name) => [name, figures()])),
  ...Object.fromEntries(
    Object.values(SCHEMES).flatMap(({ code }) => [
      [`AbSchema${code}`, scheme(code)],
      [`AbrSchema${code}`, scheme(code)],
    ]),
  ),
};

function row(name: string, read: (months: readonly PastMonth[]) => Value): FormulaFunction {
  return formulaFunction(`GetJLK${name}(Monat, Jahr, Original?)`, HINT, (when, { facts }) =>
    read(settledWhen(when, facts)),
  );
}

export const WAGE_ACCOUNT_FUNCTIONS = [
  ...Object.entries(ROWS).map(([name, read]) =>
    row(name, (months) => Decimal.sum(0, ...months.map(read))),
  ),
  ...RECORDED.map((name) => row(name, (months) => months.at(-1)?.recorded[name] ?? '')),
  row('AzahlKinder', (months) => months.at(-1)?.recorded.AnzahlKinder ?? ''),
];
