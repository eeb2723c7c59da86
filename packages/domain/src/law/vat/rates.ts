// VAT rates in percent. A temporary rate stands beside the ordinary one and does not interrupt it:
// the date of supply decides the rate, so invoices of the same day can carry either.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';

export const AT_STANDARD_RATE: LawParameter<string> = {
  key: 'vat.at.standard',
  label: wording('Normalsteuersatz', 'Standard VAT rate'),
  statute: '§ 10 Abs. 1 UStG 1994',
  rows: [{ from: '1995-01-01', value: '20' }],
};

export const AT_REDUCED_RATE: LawParameter<string> = {
  key: 'vat.at.reduced',
  label: wording('Ermäßigter Steuersatz', 'Reduced VAT rate'),
  statute: '§ 10 Abs. 2 UStG 1994',
  rows: [{ from: '1995-01-01', value: '10' }],
};

export const AT_INTERMEDIATE_RATE: LawParameter<string> = {
  key: 'vat.at.intermediate',
  label: wording('Zweiter ermäßigter Steuersatz', 'Second reduced VAT rate'),
  statute: '§ 10 Abs. 3 UStG 1994',
  rows: [{ from: '2016-01-01', value: '13' }],
};

export const AT_STAPLE_FOOD_RATE: LawParameter<string> = {
  key: 'vat.at.staple-food',
  label: wording('Steuersatz für Grundnahrungsmittel', 'VAT rate on staple foods'),
  statute: '§ 10 UStG 1994',
  rows: [{ from: '2026-07-01', value: '4.9' }],
};

export const DE_STANDARD_RATE: LawParameter<string> = {
  key: 'vat.de.standard',
  label: wording('Regelsteuersatz', 'Standard VAT rate'),
  statute: '§ 12 Abs. 1 UStG',
  rows: [{ from: '2007-01-01', value: '19' }],
};

export const DE_REDUCED_RATE: LawParameter<string> = {
  key: 'vat.de.reduced',
  label: wording('Ermäßigter Steuersatz', 'Reduced VAT rate'),
  statute: '§ 12 Abs. 2 UStG',
  rows: [{ from: '1983-07-01', value: '7' }],
};

export const DE_TEMPORARY_STANDARD_RATE: LawParameter<string> = {
  key: 'vat.de.temporary-standard',
  label: wording('Befristet gesenkter Regelsteuersatz', 'Temporarily lowered standard VAT rate'),
  statute: '§ 28 Abs. 1 UStG',
  rows: [{ from: '2020-07-01', to: '2020-12-31', value: '16' }],
};

export const DE_TEMPORARY_REDUCED_RATE: LawParameter<string> = {
  key: 'vat.de.temporary-reduced',
  label: wording('Befristet gesenkter ermäßigter Satz', 'Temporarily lowered reduced VAT rate'),
  statute: '§ 28 Abs. 2 UStG',
  rows: [{ from: '2020-07-01', to: '2020-12-31', value: '5' }],
};

export const AT_ENCLAVE_RATE: LawParameter<string> = {
  key: 'vat.at.enclaves',
  label: wording('Steuersatz in Jungholz und Mittelberg', 'VAT rate in Jungholz and Mittelberg'),
  statute: '§ 10 Abs. 4 UStG 1994',
  rows: [{ from: '2007-01-01', value: '19' }],
};

export const AT_SOLAR_RATE: LawParameter<string> = {
  key: 'vat.at.solar',
  label: wording('Nullsteuersatz für Photovoltaik', 'Zero VAT rate on solar modules'),
  statute: '§ 28 Abs. 62 UStG 1994',
  rows: [{ from: '2024-01-01', to: '2025-03-31', value: '0' }],
};

export const DE_SOLAR_RATE: LawParameter<string> = {
  key: 'vat.de.solar',
  label: wording('Nullsteuersatz für Photovoltaik', 'Zero VAT rate on solar systems'),
  statute: '§ 12 Abs. 3 UStG',
  rows: [{ from: '2023-01-01', value: '0' }],
};
