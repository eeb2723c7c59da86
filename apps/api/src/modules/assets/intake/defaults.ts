// What a new asset gets from its main asset, its group and the settings.

import {
  asset as assetSchema,
  assignmentsOfGroup,
  GROUP_FIELDS,
  valuationsOfGroup,
  type Asset,
  type AssetGroup,
  type NewAsset,
  type NewValuation,
  type Valuation,
} from '@kontor/contracts/assets';
import { required } from '@kontor/contracts/endpoint';
import {
  BOOKS,
  fiscalYearOn,
  partValuation,
  usualTakeover,
  type Book,
} from '@kontor/domain/assets';
import { v7 as uuid } from 'uuid';
import type { WholeAsset } from '../records/assets.ts';
import type { Frame } from '../checks/frame.ts';

export interface Origins {
  readonly frame: Frame;
  readonly usualExpenseAccount: string;
  readonly group: AssetGroup | undefined;
  readonly main: WholeAsset | undefined;
}

const UNNUMBERED = assetSchema.extend({ number: assetSchema.shape.number.default('') });
const EMPTY = Object.fromEntries(Object.keys(assetSchema.shape).map((field) => [field, null]));

/** Still without a number unless one was given. */
export function withDefaults(fields: NewAsset, origins: Origins): Asset {
  const { frame, group, main } = origins;
  const { settings, holder, fixedUntil } = frame;
  const { acquired } = fields;
  const source = group ?? main;
  const account = fields.account ?? source?.account;
  if (!account) throw required().at('account');
  const valuations = fields.tax
    ? fields
    : {
        ...inheritedValuations(fields, origins),
        ...(fields.commercial && { commercial: fields.commercial }),
      };
  if (!valuations.tax) throw required().at('tax', 'method');

  const ofGroup = group ? assignmentsOfGroup(group, acquired) : [];

  return UNNUMBERED.parse({
    ...EMPTY,
    id: uuid(),
    number: undefined,
    version: 1,
    active: true,
    restricted: false,
    eco: false,
    quantity: 1,
    customFields: group?.customFields ?? [],
    earlier: [],
    assignments: ofGroup.length > 0 ? ofGroup : (main?.assignments ?? []),
    ...Object.fromEntries(GROUP_FIELDS.map((field) => [field, source?.[field] ?? null])),
    groupCode: main?.groupCode ?? null,
    assetClass: source?.assetClass ?? 'movable',
    account,
    expenseAccount: source?.expenseAccount ?? origins.usualExpenseAccount,
    rounding: settings.rounding,
    deductsInBothBooks: settings.deductsInBothBooks,
    inService: startOfUse(fields, origins),
    takenOver: usualTakeover(acquired, holder, fixedUntil),
    ...given(fields),
    tax: wholeValuation(valuations.tax, frame, true),
    commercial: valuations.commercial ? wholeValuation(valuations.commercial, frame, true) : null,
  });
}

export function wholeValuation(
  valuation: NewValuation,
  { settings }: Frame,
  isNew = false,
): Valuation {
  const hasMemoValue = isNew && valuation.method !== 'low-value' && valuation.method !== 'pool';
  return {
    lifeYears: null,
    ratePercent: null,
    steps: null,
    annualAmount: null,
    switchToLinear: true,
    firstYearRule: settings.firstYearRule,
    disposalRule: settings.disposalRule,
    memoValue: hasMemoValue ? settings.memoValue : null,
    stopValue: null,
    scrapValue: null,
    investmentDeduction: null,
    specialPercentByYear: [],
    openingValue: null,
    remainingYears: null,
    method: valuation.method,
    ...given(valuation),
  };
}

function given(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** In Germany, a part that is bought in a later year counts from that year's start. */
function startOfUse({ acquired }: NewAsset, { frame: { holder }, main }: Origins): string {
  const { start } = fiscalYearOn(holder.fiscalYears, acquired);
  return main && holder.country === 'DE' && main.acquired < start ? start : acquired;
}

function inheritedValuations(
  fields: NewAsset,
  origins: Origins,
): Partial<Record<Book, NewValuation | null>> {
  const { frame, group, main } = origins;
  if (main) {
    const start = fields.inService ?? startOfUse(fields, origins);
    const [tax, commercial] = BOOKS.map((book) => partValuation(main, book, frame.holder, start));
    return { tax, commercial };
  }
  return group ? valuationsOfGroup(group) : {};
}
