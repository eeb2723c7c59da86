// What formulas can see of an employee.

import {
  ABSENCE_KINDS,
  EMPLOYEE_GROUP_LABELS,
  nameOf,
  termsIn,
  type EmploymentRecord,
  type Terms,
} from '@kontor/contracts/payroll';
import {
  eachMonth,
  firstDayOf,
  formatDate,
  lastDayOf,
  monthOf,
  shiftMonth,
  type Month,
} from '@kontor/domain/calendar';
import { decimal, Decimal, Money } from '@kontor/domain/money';
import {
  compileFormula,
  evaluateLine,
  isValidIn,
  newFormulaRun,
  payrollLawFor,
  periodOf,
  WAGE_TYPES,
  wholeYearsBetween,
  workingDays,
  type FormulaFacts,
  type MonthParameters,
  type ShortTime,
} from '@kontor/domain/payroll';
import type { Wording } from '@kontor/domain/wording';
import { daysAWeek, lengthOf, weekOf } from '../absences/absences.ts';
import { establishmentOf } from '../settings/setup.ts';
import type { Settled } from '../settlements/stored.ts';
import { employmentFor, monthlyBasisOf } from './employment.ts';
import { averageIn, toPastMonth } from './history.ts';
import type { Worksheet } from './worksheet.ts';

const SEXES = { female: 'W', male: 'M', diverse: 'D', open: 'D', inter: 'D' };

export function factsFor(
  sheet: Worksheet,
  record: EmploymentRecord,
  month: Month,
  parameters: MonthParameters = {},
): FormulaFacts {
  const { setup, employee, past, originals, absences } = sheet;
  const law = payrollLawFor(month, setup.overrides);
  const terms = termsIn(record, month);
  const employment = employmentFor(sheet, record, month, law);
  const { svRounding, chamberMember, marginalFundYearly } = setup.main;
  const kinds = Object.keys(ABSENCE_KINDS);

  return {
    month,
    employment,
    law,
    name: nameOf(employee),
    period: periodOf({ month, employment, lines: [], parameters }, law),
    options: { svRounding, chamberMember, marginalFundYearly, eCardFee: true },
    fields: fieldsOf(sheet, record, terms, month),
    ownFields: new Map(
      [...setup.ownFields.keys()].map((number) => [
        number,
        employee.ownFields.find(({ field }) => field === number)?.value ?? '',
      ]),
    ),
    shortTime: shortTimeIn(sheet, terms, month),
    constant(of, number, when) {
      const rows =
        of === 'company'
          ? setup.companyConstants.get(number)?.values
          : setup.employeeConstants.get(number) &&
            record.constants.filter(({ constant }) => constant === number);
      return rows && decimal(rows.find((row) => isValidIn(row, when))?.value ?? 0);
    },
    // A month never reads itself or what follows, or settling it twice would give two results.
    average: (number, when) =>
      setup.averages.get(number) &&
      averageIn(when < month ? sheet : { ...sheet, past: [] }, number, when),
    settled(when, original) {
      const settled = when < month ? past.filter((each) => each.month === when) : [];
      const first = (each: Settled): Settled | undefined =>
        originals.find((old) => old.month === when && old.employmentId === each.employmentId);
      return settled.map((each) => toPastMonth((original && first(each)) || each, law));
    },
    absence(of, when) {
      const concerned = absences.filter(
        ({ type, employmentId }) =>
          employmentId === record.id &&
          ('type' in of
            ? type === of.type
            : kinds.indexOf(setup.absenceTypes.get(type)?.kind ?? '') === of.code),
      );
      return Decimal.sum(
        0,
        ...concerned.map((each) =>
          lengthOf(each, record, setup, firstDayOf(when), lastDayOf(when)),
        ),
      );
    },
    workingDays: (when) =>
      workingDays(weekOf(setup, terms), firstDayOf(when), lastDayOf(when)).length,
  };
}

/** For a month outside the employment, those of its first or last month. */
export function factsNear(sheet: Worksheet, record: EmploymentRecord, month: Month): FormulaFacts {
  const [first, last] = [monthOf(record.entryDate), monthOf(record.exitDate ?? month)];
  return factsFor(sheet, record, month < first ? first : month > last ? last : month);
}

function fieldsOf(
  { setup, employee }: Worksheet,
  record: EmploymentRecord,
  terms: Terms,
  month: Month,
): FormulaFacts['fields'] {
  const { number, firstName, familyName, sex, birthDate, svNumber, street, postcode, town } =
    employee;
  return {
    Nummer: number,
    Name: nameOf(employee),
    Vorname: firstName,
    Familienname: familyName,
    Geschlecht: sex ? SEXES[sex] : '',
    Geburtsdatum: formatDate(birthDate, 'de'),
    Alter: decimal(wholeYearsBetween(birthDate, firstDayOf(month))),
    SVNummer: svNumber ?? '',
    Strasse: street ?? '',
    PLZ: postcode ?? '',
    Ort: town ?? '',
    Eintritt: formatDate(record.entryDate, 'de'),
    Austritt: formatDate(record.exitDate ?? '', 'de'),
    Gruppe: EMPLOYEE_GROUP_LABELS[terms.group].de,
    Taetigkeit: terms.occupation ?? '',
    Betrieb: terms.establishment ?? '',
    Kostenstelle: terms.costCentre ?? '',
    Monatsbezug: decimal(terms.monthlyPay),
    Monatsbasis: monthlyBasisOf(terms).decimal,
    Stundenlohn: decimal(terms.hourlyRate ?? 0),
    Wochenstunden: decimal(terms.weeklyHours),
    UrlaubstageJeWoche: decimal(daysAWeek(setup, terms)),
    Kinder: decimal(terms.children.length),
    Unterhaltspflichten: decimal(terms.dependants),
    Nachtarbeit: terms.mainlyNightWork,
    BezugVorAltersteilzeit: decimal(terms.partialRetirementPay ?? 0),
  };
}

/** The last full pay is the mean of the months before it began, or else the agreed pay. */
function shortTimeIn(sheet: Worksheet, terms: Terms, month: Month): ShortTime | undefined {
  const {
    shortTimeFrom: from,
    shortTimeTo: to,
    shortTimeAverage: average,
    ...settings
  } = establishmentOf(sheet.setup, terms);
  if (!terms.shortTime || from === null || !isValidIn({ from, to }, month)) return undefined;
  const before =
    average === null
      ? []
      : eachMonth(shiftMonth(from, -settings.shortTimeMonths), shiftMonth(from, -1))
          .map((each) => averageIn(sheet, average, each).amount)
          .filter((amount) => !amount.isZero());
  return {
    lastPay:
      before.length > 0
        ? Money.round(Decimal.sum(...before).dividedBy(before.length)).decimal
        : monthlyBasisOf(terms).decimal,
    weeklyHours: decimal(settings.shortTimeWeeklyHours ?? 1),
    hoursLost: decimal(settings.shortTimeHoursLost ?? 0),
    supportPercent: decimal(settings.shortTimeSupportPercent ?? 0),
    guaranteedPercent: decimal(settings.shortTimeGuaranteedPercent ?? 0),
  };
}

/** A formula's expression outside any settlement. Its faults name the `place` that it stands in. */
export function valueOfExpression(expression: string, facts: FormulaFacts, place: Wording): Money {
  const lineFormula = {
    name: `{{${expression}}}`,
    compiled: compileFormula(`Betrag = ${expression}`),
  };
  const wageType = { ...WAGE_TYPES.bonus, key: '–', name: place };
  return evaluateLine({ wageType, lineFormula, preset: {}, entered: {} }, facts, newFormulaRun())
    .amount;
}
