import type { NewAsset } from '@kontor/contracts/assets';
import { austrianIban } from './invented.ts';

export interface Purchase {
  readonly asset: NewAsset;
  readonly dealer: { readonly number: string; readonly name: string };
  readonly invoiceNumber: string;
}

const dealer = { kind: 'supplier', country: 'AT', netDays: 30 } as const;

export const DEALERS = {
  machines: {
    ...dealer,
    number: '300006',
    name: 'Holztechnik Aigner GmbH',
    street: 'Werkstraße 9',
    postcode: '4655',
    town: 'Vorchdorf',
    iban: austrianIban(40),
  },
  computers: {
    ...dealer,
    number: '300007',
    name: 'EDV Stadlmayr KG',
    street: 'Dragonerstraße 31',
    postcode: '4600',
    town: 'Wels',
    iban: austrianIban(41),
  },
};

export const OLD_ASSETS: readonly NewAsset[] = [
  {
    name: 'Formatkreissäge',
    account: '0400',
    cost: '18400.00',
    acquired: '2019-04-15',
    tax: { method: 'linear', lifeYears: '10', memoValue: '1.00' },
  },
  {
    name: 'Absauganlage',
    account: '0400',
    cost: '26900.00',
    acquired: '2021-09-06',
    inService: '2021-10-04',
    tax: { method: 'linear', lifeYears: '12' },
  },
  {
    name: 'CNC-Bearbeitungszentrum',
    account: '0400',
    cost: '96000.00',
    acquired: '2023-03-20',
    serialNumber: 'BZ5-230417',
    tax: { method: 'degressive', lifeYears: '10' },
    commercial: { method: 'linear', lifeYears: '10' },
  },
  {
    name: 'Kastenwagen Montage',
    account: '0640',
    cost: '34500.00',
    acquired: '2024-02-12',
    tax: { method: 'linear', lifeYears: '6' },
  },
  {
    name: 'Pkw Geschäftsführung',
    assetClass: 'car',
    account: '0630',
    cost: '36800.00',
    acquired: '2024-08-19',
    tax: { method: 'linear', lifeYears: '8' },
    commercial: { method: 'linear', lifeYears: '6' },
  },
];

export const NEW_ASSETS: readonly Purchase[] = [
  {
    dealer: DEALERS.machines,
    invoiceNumber: '26-0342',
    asset: {
      name: 'Kantenanleimmaschine',
      account: '0400',
      cost: '21600.00',
      acquired: '2026-03-10',
      tax: { method: 'linear', lifeYears: '8' },
    },
  },
  {
    dealer: DEALERS.machines,
    invoiceNumber: '26-0719',
    asset: {
      name: 'Akku-Tauchsäge',
      account: '0680',
      expenseAccount: '7030',
      cost: '790.00',
      acquired: '2026-06-08',
      tax: { method: 'low-value' },
    },
  },
  {
    dealer: DEALERS.computers,
    invoiceNumber: 'A26118',
    asset: {
      name: 'CAD-Software Möbelbau',
      assetClass: 'software',
      account: '0120',
      expenseAccount: '7010',
      cost: '5400.00',
      acquired: '2026-09-14',
      tax: { method: 'linear', lifeYears: '4' },
    },
  },
];
