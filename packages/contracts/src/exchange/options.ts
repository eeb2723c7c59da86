// What the user decides about a file. The file is the request's body, so these go in the query.

import { formatRanges, parseRanges, ROW_RANGES } from '@kontor/domain/exchange';
import { z } from 'zod';
import { date, flag, id, refusal, text } from '../endpoint/index.ts';

/** Stands for "no tax" where a tax code is expected. */
export const NO_TAX = 'none';

const TAX_CHOICES = /^(\d[\d./]{0,19}:[A-Za-z0-9.-]{1,12}(,|$))*$/;

const choicesInvalid = refusal(
  'tax-choices-invalid',
  'Bitte Nummer und Steuercode paarweise angeben, etwa 8050:U19,8060:none.',
  'Please give number and tax code in pairs, such as 8050:U19,8060:none.',
);

const rowsInvalid = refusal(
  'rows-invalid',
  'Bitte Zeilennummern angeben, etwa 3, 7-9.',
  'Please give row numbers, such as 3, 7-9.',
);

/** Tax codes by a number, which loses its leading zeros. Null means no tax. */
const taxChoices = z.codec(
  z.string().refine((value) => TAX_CHOICES.test(value), choicesInvalid),
  z.record(z.string(), z.string().nullable()),
  {
    decode: (value) =>
      Object.fromEntries(
        Array.from(value.matchAll(/0*(\d[\d./]*):([^,]+)/g), ([, number = '', code = '']) => [
          number,
          code === NO_TAX ? null : code.toUpperCase(),
        ]),
      ),
    encode: (choices) =>
      Object.entries(choices)
        .map(([number, code]) => `${number}:${code ?? NO_TAX}`)
        .join(),
  },
);

const rowRanges = z.codec(
  z.string().refine((value) => ROW_RANGES.test(value), rowsInvalid),
  z.array(z.tuple([z.int(), z.int()])),
  { decode: parseRanges, encode: formatRanges },
);

const columnsInvalid = refusal(
  'columns-invalid',
  'Bitte Feld und Überschrift paarweise angeben, etwa amount:Umsatz|text:Zweck.',
  'Please give field and heading in pairs, such as amount:Total|text:Purpose.',
);

/** Headings by the key of their column. */
const columnMapping = z.codec(
  text(4000).refine((value) => /^(\w+:[^|]+(\||$))+$/.test(value), columnsInvalid),
  z.record(z.string(), z.string()),
  {
    decode: (value) =>
      Object.fromEntries(
        Array.from(value.matchAll(/(\w+):([^|]+)/g), ([, key = '', heading = '']) => [
          key,
          heading,
        ]),
      ),
    encode: (mapping) =>
      Object.entries(mapping)
        .map(([key, heading]) => `${key}:${heading.replaceAll('|', ' ')}`)
        .join('|'),
  },
);

export const uploadOptions = z.strictObject({
  name: text(255).optional().describe("The file's name"),
  format: text(40).optional().describe('Left out, the content decides'),
  columns: columnMapping
    .optional()
    .describe(
      'With `format`: which heading holds which field, such as `amount:Total|text:#3`; remembered',
    ),
});

export const importOptions = uploadOptions.extend({
  createAccounts: flag.optional().describe('Adds unknown accounts and partners'),
  openYears: flag.optional().describe('Opens missing fiscal years'),
  acceptChart: flag.optional().describe("Takes a file whose chart is not the company's"),
  accountTaxes: taxChoices
    .optional()
    .describe('The tax of new accounts, such as `8050:U19,8060:none`'),
  taxKeys: taxChoices
    .optional()
    .describe(
      'What tax keys mean, such as `77:V19`, or for BMD by code and rate `3/20:VBE`; remembered',
    ),
  updateExisting: flag.optional().describe('Changes accounts and partners that are there already'),
  openingDate: date.optional().describe('The day on which balances and open items are posted'),
  bankId: id.optional().describe('Whose statement a table is, where it does not say'),
  skipRows: rowRanges.optional().describe('Leaves these rows out, such as `3,7-9`'),
  skipFaulty: flag.optional().describe('Leaves out every row that cannot be imported'),
});
export type ImportOptions = z.output<typeof importOptions>;
