// Looked up by the date of acquisition unless noted: an asset keeps the rules it started under.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';

export const DE_LOW_VALUE_LIMIT: LawParameter<string> = {
  key: 'assets.de.low-value-limit',
  label: wording('Grenze für geringwertige Wirtschaftsgüter', 'Limit for low-value assets'),
  statute: '§ 6 Abs. 2 EStG',
  rows: [
    { from: '2010-01-01', value: '410' },
    { from: '2018-01-01', value: '800' },
  ],
};

export const DE_POOL: LawParameter<{ above: string; upTo: string; years: number }> = {
  key: 'assets.de.pool',
  label: wording('Laufzeit des Sammelpostens in Jahren', 'Life of the pool in years'),
  statute: '§ 6 Abs. 2a EStG',
  rows: [
    { from: '2008-01-01', value: { above: '150', upTo: '1000', years: 5 } },
    { from: '2018-01-01', value: { above: '250', upTo: '1000', years: 5 } },
  ],
};

/** The rate may pass neither the cap nor the factor times the linear rate. */
export const DE_DEGRESSIVE_LIMITS: LawParameter<{ factor: string; cap: string }> = {
  key: 'assets.de.degressive-limits',
  label: wording('Höchstsatz der degressiven AfA', 'Highest degressive rate'),
  statute: '§ 7 Abs. 2 EStG',
  rows: [
    { from: '1981-07-30', value: { factor: '3', cap: '30' } },
    { from: '2001-01-01', value: { factor: '2', cap: '20' } },
    { from: '2006-01-01', to: '2007-12-31', value: { factor: '3', cap: '30' } },
    { from: '2009-01-01', to: '2010-12-31', value: { factor: '2.5', cap: '25' } },
    { from: '2020-01-01', to: '2022-12-31', value: { factor: '2.5', cap: '25' } },
    { from: '2024-04-01', to: '2024-12-31', value: { factor: '2', cap: '20' } },
    { from: '2025-07-01', to: '2027-12-31', value: { factor: '3', cap: '30' } },
  ],
};

export const DE_DEGRESSIVE_HOUSING_RATE: LawParameter<string> = {
  key: 'assets.de.degressive-housing-rate',
  label: wording('Degressiver Satz für Wohngebäude', 'Degressive rate for residential buildings'),
  statute: '§ 7 Abs. 5a EStG',
  rows: [{ from: '2023-10-01', to: '2029-09-30', value: '5' }],
};

/** Percent of cost, year by year. */
export const DE_ELECTRIC_VEHICLE_STEPS: LawParameter<readonly string[]> = {
  key: 'assets.de.electric-vehicle-steps',
  label: wording('AfA-Satz für Elektrofahrzeuge', 'Rate for electric vehicles'),
  statute: '§ 7 Abs. 2a EStG',
  rows: [{ from: '2025-07-01', to: '2027-12-31', value: ['75', '10', '5', '5', '3', '2'] }],
};

/** By the date of completion. */
export const DE_BUSINESS_BUILDING_RATE: LawParameter<string> = {
  key: 'assets.de.business-building-rate',
  label: wording('AfA-Satz für Betriebsgebäude', 'Rate for business buildings'),
  statute: '§ 7 Abs. 4 EStG',
  rows: [
    { from: '1900-01-01', value: '2.5' },
    { from: '1925-01-01', value: '2' },
    { from: '1985-04-01', value: '3' },
  ],
};

/** By the date of completion. */
export const DE_RESIDENTIAL_BUILDING_RATE: LawParameter<string> = {
  key: 'assets.de.residential-building-rate',
  label: wording('AfA-Satz für Wohngebäude', 'Rate for residential buildings'),
  statute: '§ 7 Abs. 4 EStG',
  rows: [
    { from: '1900-01-01', value: '2.5' },
    { from: '1925-01-01', value: '2' },
    { from: '2023-01-01', value: '3' },
  ],
};

export const DE_GOODWILL_LIFE: LawParameter<string> = {
  key: 'assets.de.goodwill-life',
  label: wording('Nutzungsdauer des Firmenwerts in Jahren', 'Life of goodwill in years'),
  statute: '§ 7 Abs. 1 EStG',
  rows: [{ from: '1987-01-01', value: '15' }],
};

export const DE_INVESTMENT_DEDUCTION: LawParameter<{ percentOfCost: string; cap: string }> = {
  key: 'assets.de.investment-deduction',
  label: wording('Investitionsabzugsbetrag', 'Investment deduction'),
  statute: '§ 7g Abs. 2 EStG',
  rows: [
    { from: '2008-01-01', value: { percentOfCost: '40', cap: '200000' } },
    { from: '2020-01-01', value: { percentOfCost: '50', cap: '200000' } },
  ],
};

export const DE_SPECIAL_DEPRECIATION: LawParameter<{ totalPercent: string; years: number }> = {
  key: 'assets.de.special-depreciation',
  label: wording('Satz der Sonder-AfA', 'Rate of special depreciation'),
  statute: '§ 7g Abs. 5 EStG',
  rows: [
    { from: '2008-01-01', value: { totalPercent: '20', years: 5 } },
    { from: '2024-01-01', value: { totalPercent: '40', years: 5 } },
  ],
};

const RENTAL_RATES = { yearlyPercent: '5', totalPercent: '20', years: 4 };

/** By the day on which the permit was applied for. The two amounts are for a square metre. */
export const DE_RENTAL_HOUSING: LawParameter<
  typeof RENTAL_RATES & { highestCost: string; highestBase: string }
> = {
  key: 'assets.de.rental-housing',
  label: wording('Satz der Sonder-AfA für Mietwohnungen', 'Special rate for new rental flats'),
  statute: '§ 7b EStG',
  rows: [
    {
      from: '2018-09-01',
      to: '2021-12-31',
      value: { ...RENTAL_RATES, highestCost: '3000', highestBase: '2000' },
    },
    {
      from: '2023-01-01',
      to: '2029-09-30',
      value: { ...RENTAL_RATES, highestCost: '5200', highestBase: '4000' },
    },
  ],
};
