// What is entered for one employment's month, and what it comes to.

import { z } from 'zod';
import {
  amount,
  date,
  endpoint,
  id,
  money,
  month,
  quantity,
  refusal,
  text,
  timestamp,
  unsignedAmount,
  version,
} from '../endpoint/index.ts';
import { field, inputShapeOf, needed, shapeOf, type ValuesOf } from './records/field.ts';
import { payslipFigures, problemOfSettlement } from './settlements.ts';

export const ENTRY_LINE_FIELDS = {
  wageType: needed(field.reference('Lohnart', 'Wage type', 'wage-types')),
  quantity: field.signedNumber('Menge', 'Quantity'),
  rate: field.signedNumber('Satz', 'Rate'),
  amount: field.signedAmount('Betrag', 'Amount'),
  costCentre: field.reference('Kostenstelle', 'Cost centre', 'costCentre'),
  costObject: field.reference('Kostenträger', 'Cost object', 'costObject'),
  costType: field.text('Kostenart', 'Cost type', text(20)),
  premiumPercent: field.number('Zuschlag %, wenn über 50', 'Premium %, if above 50'),
  factor1: field.signedNumber('Faktor 1', 'Factor 1'),
  factor2: field.signedNumber('Faktor 2', 'Factor 2'),
  factor3: field.signedNumber('Faktor 3', 'Factor 3'),
  imported: field.flag('Mit den Importformeln rechnen', 'Use the import formulas'),
};
export type EnteredLine = ValuesOf<typeof ENTRY_LINE_FIELDS>;

const daysOfMonth = text(100).refine(
  (value) => /^((0?[1-9]|[12]\d|3[01])([, ]+|$))+$/.test(value),
  refusal(
    'days-invalid',
    'Geben Sie Tage des Monats an, etwa 3, 5, 10.',
    'Enter days of the month, such as 3, 5, 10.',
  ),
);

export const ENTRY_FIELDS = {
  svDays: field.integer('SV-Tage', 'Insured days', 0, 30),
  taxDays: field.integer('Lohnsteuertage', 'Tax days', 1, 30),
  severanceFundDays: field.integer('BV-Tage', 'Fund days', 0, 30),
  casualDays: field.text('Tage fallweiser Arbeit', 'Days of casual work', daysOfMonth),
  fullPayDays: field.integer('Krankentage mit 100 %', 'Sick days at 100 %', 0, 31),
  halfPayDays: field.integer('Krankentage mit 50 %', 'Sick days at 50 %', 0, 31),
  noPayDays: field.integer('Krankentage ohne Entgelt', 'Sick days without pay', 0, 31),
  eCardFee: field.amount('Service-Entgelt', 'E-card fee'),
  viennaLevy: field.amount('Wiener Dienstgeberabgabe', 'Vienna levy'),
  manualGarnishment: field.amount('Pfändbarer Betrag', 'Attachable amount'),
  terminationMonths: field.integer(
    'Pfändung: Monate der Abfertigung',
    'Garnishment: months of severance',
    1,
    36,
  ),
  noticeMonths: field.integer(
    'Pfändung: Monate der Entschädigung',
    'Garnishment: months of notice pay',
    1,
    36,
  ),
  remark: field.text('Hinweis auf der Abrechnung', 'Remark on the payslip', text(300)),
};
export type EntryParameters = ValuesOf<typeof ENTRY_FIELDS>;

export const MOST_ENTRY_LINES = 200;

const entered = z.strictObject({
  lines: z.array(z.strictObject(inputShapeOf(ENTRY_LINE_FIELDS))).max(MOST_ENTRY_LINES),
  parameters: z.strictObject(inputShapeOf(ENTRY_FIELDS)).prefault({}),
});
export const replacingEntry = entered.extend({ version: version.nullable().default(null) });
export type Entered = z.output<typeof entered>;

const progress = z.object({
  excluded: z.boolean().describe('Inactive or not to be settled, so settled only when named'),
  settledAt: timestamp.nullable(),
  paidOn: date.nullable().describe('The latest payment of the month’s net'),
  advancePaidOn: date.nullable(),
  recalculations: z.int(),
});
export type EntryProgress = z.output<typeof progress>;

const payEntry = z.object({
  ...progress.shape,
  employeeId: id,
  name: z.string(),
  number: z.string(),
  internalNote: z.string().nullable(),
  settlementId: id.nullable(),
  closed: z.boolean().describe('The month changes only by a recalculation'),
  lines: z.array(z.object(shapeOf(ENTRY_LINE_FIELDS))),
  parameters: z.object(shapeOf(ENTRY_FIELDS)),
  version: version.nullable().describe('Null until something has been entered'),
});
export type PayEntry = z.output<typeof payEntry>;

const calculatedLine = z.object({
  wageType: z.string(),
  name: z.string(),
  entered: z
    .int()
    .nullable()
    .describe('Its place among the entered lines; null for a proposed one'),
  quantity: z.string().nullable(),
  rate: z.string().nullable(),
  amount: money.describe('Before proration'),
  prompts: z
    .record(z.string(), z.string().optional())
    .describe('The fields that its formula asks for'),
});
export type CalculatedLine = z.output<typeof calculatedLine>;

const trial = z.object({
  lines: z.array(calculatedLine),
  result: z.object(payslipFigures).nullable(),
  problem: problemOfSettlement.nullable(),
  solved: money.nullable().describe('The amount that gives the net asked for'),
});
export type Trial = z.output<typeof trial>;

const ENTRY = '/companies/:companyId/payroll-months/:month/entries/:employmentId';

export const payEntryApi = {
  get: endpoint({
    method: 'GET',
    path: ENTRY,
    summary: "Read what is entered for an employment's month",
    access: 'payroll:read',
    response: payEntry,
  }),
  set: endpoint({
    method: 'PUT',
    path: ENTRY,
    summary: 'Replace what is entered. A line takes the place of the proposed one of its wage type',
    access: 'payroll:write',
    body: replacingEntry,
    response: payEntry,
  }),
  preview: endpoint({
    method: 'POST',
    path: `${ENTRY}/preview`,
    summary: 'Calculate the month with these lines; nothing is stored',
    access: 'payroll:read',
    body: entered.extend({
      solve: z
        .strictObject({ line: z.int().min(0), net: unsignedAmount })
        .optional()
        .describe('Finds the amount of an entered line at which this net results'),
    }),
    response: trial,
  }),
  tryFormula: endpoint({
    method: 'POST',
    path: '/companies/:companyId/pay-formulas/preview',
    summary: "Run a formula after the month's lines; nothing is stored",
    access: 'payroll:read',
    body: z.strictObject({
      text: text(20_000),
      month,
      employmentId: id,
      quantity: quantity.optional(),
      rate: quantity.optional(),
      amount: amount.optional(),
    }),
    response: z.object({
      quantity: z.string().nullable(),
      rate: z.string().nullable(),
      amount: money,
      messages: z.array(z.string()),
    }),
  }),
};
