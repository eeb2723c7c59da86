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
