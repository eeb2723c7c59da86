// Looked up by the date of acquisition unless noted: an asset keeps the rules it started under.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';

/** By the start of the fiscal year of acquisition. */
export const AT_LOW_VALUE_LIMIT: LawParameter<string> = {
  key: 'assets.at.low-value-limit',
  label: wording('Grenze für geringwertige Wirtschaftsgüter', 'Limit for low-value assets'),
  statute: '§ 13 EStG 1988',
  rows: [
    { from: '2002-01-01', value: '400' },
    { from: '2020-01-01', value: '800' },
    { from: '2023-01-01', value: '1000' },
  ],
};

export const AT_DEGRESSIVE_CAP: LawParameter<string> = {
  key: 'assets.at.degressive-cap',
  label: wording('Höchstsatz der degressiven AfA', 'Highest degressive rate'),
  statute: '§ 7 Abs. 1a EStG 1988',
  rows: [{ from: '2020-07-01', value: '30' }],
};

export const AT_BUSINESS_BUILDING_RATE: LawParameter<string> = {
  key: 'assets.at.business-building-rate',
  label: wording('AfA-Satz für Betriebsgebäude', 'Rate for business buildings'),
  statute: '§ 8 Abs. 1 EStG 1988',
  rows: [{ from: '2016-01-01', value: '2.5' }],
};

export const AT_RESIDENTIAL_BUILDING_RATE: LawParameter<string> = {
  key: 'assets.at.residential-building-rate',
  label: wording('AfA-Satz für Wohngebäude', 'Rate for residential buildings'),
  statute: '§ 8 Abs. 1 EStG 1988',
  rows: [{ from: '2016-01-01', value: '1.5' }],
};

/** Multiples of the ordinary rate, one for each of the first years. */
export const AT_BUILDING_ACCELERATION: LawParameter<readonly string[]> = {
  key: 'assets.at.building-acceleration',
  label: wording('Faktor der beschleunigten Gebäude-AfA', 'Factor of accelerated depreciation'),
  statute: '§ 8 Abs. 1a EStG 1988',
  rows: [{ from: '2020-07-01', value: ['3', '2'] }],
};

export const AT_CAR_LIFE: LawParameter<string> = {
  key: 'assets.at.car-life',
  label: wording('Mindestnutzungsdauer von Pkw in Jahren', 'Shortest life of a car in years'),
  statute: '§ 8 Abs. 6 EStG 1988',
  rows: [{ from: '1996-01-01', value: '8' }],
};

export const AT_GOODWILL_LIFE: LawParameter<string> = {
  key: 'assets.at.goodwill-life',
  label: wording('Nutzungsdauer des Firmenwerts in Jahren', 'Life of goodwill in years'),
  statute: '§ 8 Abs. 3 EStG 1988',
  rows: [{ from: '1989-01-01', value: '15' }],
};

/** For housing of the klimaaktiv Bronze standard, by the date of completion. */
export const AT_HOUSING_ACCELERATION: LawParameter<readonly string[]> = {
  ...AT_BUILDING_ACCELERATION,
  key: 'assets.at.housing-acceleration',
  statute: '§ 124b Z 451 EStG 1988',
  rows: [{ from: '2024-01-01', to: '2026-12-31', value: ['3', '3', '3'] }],
};

/** `gross` includes VAT and NoVA. Up to `newPriceMonths` after registration, the new price counts. */
export const AT_CAR_PRICE_LIMIT: LawParameter<{
  gross: string;
  net: string;
  newPriceMonths: number;
}> = {
  key: 'assets.at.car-price-limit',
  label: wording('Angemessenheitsgrenze für Pkw', 'Price limit for cars'),
  statute: '§ 20 Abs. 1 Z 2 lit. b EStG 1988',
  rows: [{ from: '2005-01-01', value: { gross: '40000', net: '33333.33', newPriceMonths: 60 } }],
};

/** `cap` is the cost that counts in twelve months; `years` is the shortest life and the holding period. */
export const AT_INVESTMENT_ALLOWANCE: LawParameter<{
  percent: string;
  ecoPercent: string;
  cap: string;
  years: number;
}> = {
  key: 'assets.at.investment-allowance',
  label: wording('Investitionsfreibetrag', 'Investment allowance'),
  statute: '§ 11 EStG 1988',
  rows: [
    { from: '2023-01-01', value: { percent: '10', ecoPercent: '15', cap: '1000000', years: 4 } },
    { from: '2025-11-01', value: { percent: '20', ecoPercent: '22', cap: '1000000', years: 4 } },
    { from: '2027-01-01', value: { percent: '10', ecoPercent: '15', cap: '1000000', years: 4 } },
  ],
};

export const AT_EARLY_DEPRECIATION: LawParameter<string> = {
  key: 'assets.at.early-depreciation',
  label: wording('Vorzeitige AfA', 'Early depreciation'),
  statute: '§ 7a EStG 1988',
  rows: [{ from: '2009-01-01', to: '2010-12-31', value: '30' }],
};

/** The years for which the sold asset must have been held. */
export const AT_HIDDEN_RESERVE: LawParameter<number> = {
  key: 'assets.at.hidden-reserve',
  label: wording('Übertragung stiller Reserven', 'Transfer of hidden reserves'),
  statute: '§ 12 EStG 1988',
  rows: [{ from: '1989-01-01', value: 7 }],
};
