// From a worksheet to the calculation's input. The input is stored whole with the settlement.

import {
  employmentIn,
  ENTRY_LINE_FIELDS,
  termsIn,
  type EmploymentRecord,
  type EnteredLine,
  type EntryParameters,
  type Terms,
} from '@kontor/contracts/payroll';
import { lastDayOf, monthOf, yearOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { given, product, rounded, type Figure } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import {
  backPayLines,
  evaluateLine,
  newFormulaRun,
  solveLine,
  sumOfBackPay,
  type BackPay,
  type Claim,
  type EvaluatedLine,
  type FormulaFacts,
  type FormulaRun,
  type Garnishment,
  type LawOverride,
  type LineValues,
  type MonthParameters,
  type NamedFormula,
  type PayLine,
  type PayrollLaw,
  type SettlementInput,
  type YearToDate,
} from '@kontor/domain/payroll';
import {
  establishmentOf,
  toWageType,
  type SettledWageType,
  type Setup,
} from '../settings/setup.ts';
import { assignmentOf, tariffGroupIn, type Assignment } from './employment.ts';
import { factsFor } from './facts.ts';
import { claimBalance, payOfLastYear } from './history.ts';
import { draftLines, type Draft } from './proposals.ts';
import { enteredIn, settledIn, type Worksheet } from './worksheet.ts';

export interface InputLine
  extends PayLine, Pick<EnteredLine, 'rate' | 'costCentre' | 'costObject' | 'costType'> {
  readonly wageType: SettledWageType;
  readonly quantity: string | null;
}

export interface Input extends SettlementInput {
  readonly lines: readonly InputLine[];
  readonly assignment: Assignment;
  readonly terms: Terms;
  readonly entered: EntryParameters;
  /** The company's own legal values of that year. */
  readonly overrides: readonly LawOverride[];
}

export interface Prepared {
  readonly employmentId: string;
  readonly input: Input;
  /** Every line that ran, those that came to nothing too. */
  readonly calculated: readonly (EvaluatedLine & {
    readonly draft: Draft;
    readonly line: InputLine;
  })[];
  readonly facts: FormulaFacts;
  readonly run: FormulaRun;
}

export interface Carried extends Pick<SettlementInput, 'otherPay'> {
  readonly yearToDate: YearToDate | null;
}

const netTargetMissing = defineError('net-target-missing', (p: { wageType: string }) => ({
  de: `SetNetto nennt die Lohnart „${p.wageType}“, die in diesem Monat keine Zeile hat.`,
  en: `SetNetto names the wage type “${p.wageType}”, which has no line in this month.`,
}));

export function prepare(
  sheet: Worksheet,
  record: EmploymentRecord,
  month: Month,
  { yearToDate, otherPay }: Carried,
): Prepared {
  const { setup } = sheet;
  const terms = termsIn(record, month);
  const { lines: enteredLines, parameters: entered } = enteredIn(sheet, record.id, month);
  const parameters = parametersOf(entered, record, month);
  const facts = factsFor(sheet, record, month, parameters);
  const run = newFormulaRun();
  const calculated = draftLines(sheet, record, facts, enteredLines, yearToDate).map((draft) =>
    evaluate(draft, setup, terms, facts, run),
  );

  const group = calculated.findLast(({ tariffGroup }) => tariffGroup)?.tariffGroup;
  const kept = calculated.filter(
    ({ line, draft }) =>
      !line.amount.isZero() ||
      line.wageType.key === run.netTarget?.wageType ||
      (draft.type.scheme === 'information' && line.quantity !== null),
  );
  const { difference, ...backPay } = carriedInto(sheet, record, month);
  const lines = [...kept.map(({ line }) => line), ...backPayLines(backPay).map(withoutPosting)];
  const input: Input = {
    month,
    lines,
    parameters,
    yearToDate,
    otherPay,
    recalculationDifference: difference.isZero() ? undefined : difference.toString(),
    keptTax: settledIn(sheet, record.id, month)?.input.keptTax,
    terms,
    entered,
    options: facts.options,
    employment: group
      ? { ...facts.employment, tariffGroup: tariffGroupIn(setup, group, month) }
      : facts.employment,
    payOfLastYear: lines.some(({ wageType }) => wageType.scheme === 'voluntarySeverance')
      ? payOfLastYear(sheet, month)
      : null,
    garnishment: garnishmentOf(sheet, record, month, entered),
    assignment: assignmentOf(setup, terms),
    overrides: setup.overrides.filter(
      ({ from }) => from <= month && yearOf(from) === yearOf(month),
    ),
  };
  return {
    employmentId: record.id,
    input: withNetTarget(input, run, facts.law),
    calculated,
    facts,
    run,
  };
}

/** Of several employments in a month, the last one settles the recalculations. */
function carriedInto(
  { carried, employee }: Worksheet,
  record: EmploymentRecord,
  month: Month,
): BackPay & { difference: Money } {
  const own = carried.filter(
    (each) => each.recalculatedIn === month && employmentIn(employee, month).id === record.id,
  );
  return {
    difference: Money.sum(own.map((each) => each.difference)),
    ...sumOfBackPay(own),
  };
}

function withoutPosting({ wageType, amount }: PayLine): InputLine {
  return {
    wageType: {
      ...wageType,
      wageGroup: '',
      hidden: false,
      countsHours: false,
      partialSickPay: false,
      withoutCosts: true,
    },
    amount,
    quantity: null,
    rate: null,
    costCentre: null,
    costObject: null,
    costType: null,
  };
}

function evaluate(
  draft: Draft,
  setup: Setup,
  terms: Terms,
  facts: FormulaFacts,
  run: FormulaRun,
): Prepared['calculated'][number] {
  const { type, entered, basis } = draft;
  const wageType = toWageType(type);
  const formula = (usual: string | null, imported: string | null): NamedFormula | undefined =>
    setup.formulas.get((entered.imported ? imported : null) ?? usual ?? '');
  const isSpecial =
    wageType.classification.sv === 'special' || wageType.classification.tax === 'special';
  const costCentre =
    (isSpecial ? establishmentOf(setup, terms).specialCostCentre : null) ?? terms.costCentre;
  const preset = {
    costCentre,
    costObject: terms.costObject,
    costType: setup.wageGroups.get(type.wageGroup)?.costType,
    ...draft.preset,
  };
  const result = evaluateLine(
    {
      wageType,
      preset,
      entered,
      lineFormula: formula(type.lineFormula, type.importLineFormula),
      documentFormula: formula(type.documentFormula, type.importDocumentFormula),
    },
    facts,
    run,
  );

  const { amount, values } = result;
  const cost = (value: string | null): string | null => (type.withoutCosts ? null : value);
  const line = {
    wageType,
    amount,
    quantity: values.quantity,
    rate: values.rate,
    premiumPercent: entered.premiumPercent ?? null,
    costCentre: cost(values.costCentre),
    costObject: cost(values.costObject),
    costType: cost(values.costType),
    basis: basis?.value.equals(amount.decimal) ? basis : byQuantity(wageType, values, amount),
  };
  return { ...result, draft, line };
}

function byQuantity(
  { name }: SettledWageType,
  { quantity, rate }: LineValues,
  amount: Money,
): Figure | undefined {
  if (quantity == null || rate == null) return undefined;
  const figure = rounded(
    product(
      name,
      given(ENTRY_LINE_FIELDS.rate.label, rate),
      given(ENTRY_LINE_FIELDS.quantity.label, quantity, 'number'),
    ),
  );
  return figure.value.equals(amount.decimal) ? figure : undefined;
}

function parametersOf(
  { svDays, taxDays, severanceFundDays, casualDays, eCardFee, viennaLevy }: EntryParameters,
  record: EmploymentRecord,
  month: Month,
): MonthParameters {
  const days = [...new Set(casualDays?.match(/\d+/g)?.map(Number))].sort((a, b) => a - b);
  return {
    svDays,
    taxDays,
    severanceFundDays,
    eCardFee,
    viennaLevy,
    casualDays: days,
    overtimeHoursUsed: monthOf(record.entryDate) === month ? record.formerOvertimeHours : null,
  };
}

/** Of several employments in a month, the last one serves the claims. */
function garnishmentOf(
  sheet: Worksheet,
  record: EmploymentRecord,
  month: Month,
  entered: EntryParameters,
): Garnishment | null {
  const { employee } = sheet;
  const end =
    employee.claims.length > 0 &&
    employmentIn(employee, month).id === record.id &&
    lastDayOf(month);
  const claims = employee.claims
    .filter(
      ({ servedOn, stoppedOn }) =>
        end && servedOn <= end && (stoppedOn === null || stoppedOn > end),
    )
    .map((claim): Claim => {
      const { fileNumber, creditor, kind, servedOn, monthly, dependantsCovered, fixedExempt } =
        claim;
      const { open, withheld } = claimBalance(sheet, claim, month);
      const payment = Money.of(withheld).isZero() ? 'first' : 'further';
      return {
        id: fileNumber,
        title: `${creditor}, ${fileNumber}`,
        kind,
        servedOn,
        monthly,
        dependantsCovered,
        fixedExempt,
        open,
        fee: claim.withFee && kind !== 'instalment' ? payment : null,
      };
    });
  if (claims.length === 0) return null;
  const { dependants, specialPayments, quarterly } = termsIn(record, month);
  const { manualGarnishment, terminationMonths, noticeMonths } = entered;
  return {
    claims,
    dependants,
    quarterly,
    terminationMonths,
    noticeMonths,
    receivesSpecialPayments: specialPayments,
    manualAmount: manualGarnishment,
  };
}

function withNetTarget(input: Input, { netTarget }: FormulaRun, law: PayrollLaw): Input {
  if (!netTarget) return input;
  const at = input.lines.findIndex(({ wageType }) => wageType.key === netTarget.wageType);
  if (at < 0) throw netTargetMissing(netTarget).at('lines');
  const amount = solveLine(input, at, netTarget.net, law);
  return {
    ...input,
    lines: input.lines.map((line, other) =>
      other === at ? { ...line, amount, basis: undefined } : line,
    ),
  };
}
