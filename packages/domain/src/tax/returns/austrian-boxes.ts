// The boxes of form U 30 that a tax case can reach.

import {
  AT_ENCLAVE_RATE as ENCLAVE,
  AT_INTERMEDIATE_RATE as INTERMEDIATE,
  AT_REDUCED_RATE as REDUCED,
  AT_STANDARD_RATE as STANDARD,
  AT_STAPLE_FOOD_RATE as STAPLE_FOOD,
} from '../../law/vat/index.ts';
import { boxesIn, type Box } from './form.ts';

export const AUSTRIAN_BOXES: readonly Box[] = [
  ...boxesIn('sales', [
    ['000', 'base', 'Gesamtbetrag der Umsätze', 'Total turnover'],
    ['001', 'base', 'Eigenverbrauch', 'Own use'],
    ['021', 'base', 'Steuerschuld auf den Kunden übergegangen', 'The customer owes the tax'],
    ['011', 'base', 'Steuerfreie Ausfuhrlieferungen', 'Exempt exports'],
    ['012', 'base', 'Steuerfreie Lohnveredlungen', 'Exempt processing for export'],
    ['015', 'base', 'Weitere Befreiungen mit Vorsteuerabzug', 'Further exemptions with credit'],
    ['017', 'base', 'Innergemeinschaftliche Lieferungen', 'Supplies of goods within the EU'],
    ['018', 'base', 'Neue Fahrzeuge an Abnehmer ohne UID', 'New vehicles to buyers without VAT ID'],
    ['019', 'base', 'Steuerfreie Grundstücksumsätze', 'Exempt sales of land'],
    ['016', 'base', 'Kleinunternehmer', 'Small business'],
    ['020', 'base', 'Übrige Befreiungen ohne Vorsteuerabzug', 'Other exemptions without credit'],
    ['022', 'base', 'Zu versteuern mit 20 %', 'Taxed at 20 %', STANDARD],
    ['124', 'base', 'Zu versteuern mit 4,9 %', 'Taxed at 4.9 %', STAPLE_FOOD],
    ['029', 'base', 'Zu versteuern mit 10 %', 'Taxed at 10 %', REDUCED],
    ['006', 'base', 'Zu versteuern mit 13 %', 'Taxed at 13 %', INTERMEDIATE],
    ['037', 'base', 'Zu versteuern mit 19 %', 'Taxed at 19 %', ENCLAVE],
  ]),
  ...boxesIn('owed', [
    ['056', 'owed', 'Steuerschuld aufgrund der Rechnung', 'Tax owed for being invoiced'],
    ['057', 'owed', 'Leistungen ausländischer Unternehmer', 'Services from abroad'],
    ['048', 'owed', 'Bezogene Bauleistungen', 'Construction work received'],
    ['044', 'owed', 'Bezug von Sicherungseigentum', 'Collateral received'],
    ['032', 'owed', 'Bezug von Schrott und Metallen', 'Scrap and metals received'],
  ]),
  ...boxesIn('acquisitions', [
    ['070', 'base', 'Gesamtbetrag der Erwerbe', 'Total acquisitions'],
    ['071', 'base', 'Steuerfreie Erwerbe', 'Exempt acquisitions'],
    ['072', 'base', 'Erwerbe zu 20 %', 'Acquisitions at 20 %', STANDARD],
    ['125', 'base', 'Erwerbe zu 4,9 %', 'Acquisitions at 4.9 %', STAPLE_FOOD],
    ['073', 'base', 'Erwerbe zu 10 %', 'Acquisitions at 10 %', REDUCED],
    ['008', 'base', 'Erwerbe zu 13 %', 'Acquisitions at 13 %', INTERMEDIATE],
    ['088', 'base', 'Erwerbe zu 19 %', 'Acquisitions at 19 %', ENCLAVE],
    [
      '076',
      'base',
      'Im Bestimmungsland besteuerte Erwerbe',
      'Acquisitions taxed where they arrive',
    ],
    ['077', 'base', 'Erwerbe im Dreiecksgeschäft', 'Acquisitions in triangular trade'],
  ]),
  ...boxesIn('input', [
    ['060', 'deducted', 'Vorsteuer aus Rechnungen', 'Input VAT from invoices'],
    ['061', 'deducted', 'Entrichtete Einfuhrumsatzsteuer', 'Import VAT paid'],
    [
      '083',
      'deducted',
      'Einfuhrumsatzsteuer auf dem Abgabenkonto',
      'Import VAT on the tax account',
    ],
    ['065', 'deducted', 'Vorsteuer aus Erwerben', 'Input VAT on acquisitions'],
    ['066', 'deducted', 'Vorsteuer zu Leistungen aus dem Ausland', 'Input VAT on foreign services'],
    ['082', 'deducted', 'Vorsteuer zu Bauleistungen', 'Input VAT on construction work'],
    ['087', 'deducted', 'Vorsteuer zu Sicherungseigentum', 'Input VAT on collateral'],
    ['089', 'deducted', 'Vorsteuer zu Schrott und Metallen', 'Input VAT on scrap and metals'],
    ['062', 'owed', 'Davon nicht abzugsfähig', 'Of which not deductible'],
    ['063', 'deducted', 'Berichtigung wegen Nutzungsänderung', 'Adjustment for a change of use'],
    ['067', 'deducted', 'Berichtigung wegen Entgeltsänderung', 'Adjustment for a change of price'],
  ]),
  ...boxesIn('corrections', [['090', 'owed', 'Sonstige Berichtigungen', 'Other corrections']]),
];
