import type { NewAsset, NewAssetGroup } from '@kontor/contracts/assets';
import { FITTING, OFFICE, WORKSHOP } from '../cost-centres.ts';
import { austrianIban } from '../invented.ts';

export interface Purchase {
  readonly asset: NewAsset;
  readonly dealer: (typeof DEALERS)[keyof typeof DEALERS];
  readonly invoiceNumber: string;
  /** The name of the asset that it is a part of. */
  readonly partOf?: string;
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

export const BUYER = {
  ...dealer,
  kind: 'customer',
  number: '200030',
  name: 'Gartenbau Edlinger',
  street: 'Auweg 3',
  postcode: '4614',
  town: 'Marchtrenk',
} as const;

export const GROUPS: readonly NewAssetGroup[] = [
  {
    code: 'GEB',
    name: 'Gebäude',
    assetClass: 'business-building',
    account: '0300',
    costCentre: WORKSHOP,
  },
  { code: 'MASCH', name: 'Maschinen', account: '0400', lifeYears: '10', costCentre: WORKSHOP },
  { code: 'WERK', name: 'Werkzeuge', account: '0500', lifeYears: '5', costCentre: FITTING },
  { code: 'BUERO', name: 'Büroeinrichtung', account: '0600', lifeYears: '10', costCentre: OFFICE },
  { code: 'EDV', name: 'EDV-Geräte', account: '0620', lifeYears: '3', costCentre: OFFICE },
  {
    code: 'PKW',
    name: 'Pkw',
    assetClass: 'car',
    account: '0630',
    lifeYears: '8',
    commercialLifeYears: '6',
    costCentre: OFFICE,
  },
  { code: 'LKW', name: 'Nutzfahrzeuge', account: '0640', lifeYears: '6', costCentre: FITTING },
  {
    code: 'GWG',
    name: 'Geringwertige Güter',
    account: '0680',
    expenseAccount: '7030',
    method: 'low-value',
    costCentre: WORKSHOP,
  },
  {
    code: 'SOFT',
    name: 'Software',
    assetClass: 'software',
    account: '0120',
    expenseAccount: '7010',
    lifeYears: '4',
    costCentre: OFFICE,
  },
];

function asset(
  groupCode: string | null,
  name: string,
  cost: string,
  acquired: string,
  more: Partial<NewAsset> = {},
): NewAsset {
  return { groupCode, name, cost, acquired, ...more };
}

const NO_DEPRECIATION = { tax: { method: 'none' } } as const;

export const OLD_ASSETS: readonly NewAsset[] = [
  asset(null, 'Lagerplatz Sägewerkstraße', '48000.00', '2016-05-02', {
    assetClass: 'land',
    account: '0210',
    ...NO_DEPRECIATION,
  }),
  asset('GEB', 'Holzlager', '84000.00', '2022-10-17', {
    tax: { method: 'accelerated-building' },
    commercial: { method: 'linear', lifeYears: '40' },
  }),
  asset('MASCH', 'Formatkreissäge', '18400.00', '2019-04-15', {
    tax: { method: 'linear', lifeYears: '10', memoValue: '1.00' },
  }),
  asset('MASCH', 'Absauganlage', '26900.00', '2021-09-06', {
    inService: '2021-10-04',
    tax: { method: 'linear', lifeYears: '12' },
    inspector: 'Technisches Büro',
    maintenanceDate: '2027-01-18',
    maintenanceInterval: 'jährlich',
  }),
  asset('MASCH', 'CNC-Bearbeitungszentrum', '96000.00', '2023-03-20', {
    serialNumber: 'BZ5-230417',
    allowancePercent: '10',
    replacementIndex: '112',
    tax: { method: 'degressive', lifeYears: '10' },
    commercial: { method: 'linear', lifeYears: '10' },
  }),
  asset('MASCH', 'Späneheizung', '22000.00', '2010-04-12', {
    earlyPercent: '30',
    tax: { method: 'linear', lifeYears: '20' },
  }),
  asset('MASCH', 'Dickenhobel', '9800.00', '2012-02-06', {
    tax: { method: 'linear', lifeYears: '10', memoValue: '1.00' },
  }),
  asset('MASCH', 'Furnierpresse', '15200.00', '2020-08-24', {
    tax: { method: 'linear', lifeYears: '10', openingValue: '7150.00' },
  }),
  asset('WERK', 'Montagekoffer', '6400.00', '2023-01-16', { quantity: 4 }),
  asset('BUERO', 'Einrichtung Schauraum', '12600.00', '2020-03-09'),
  asset('LKW', 'Kastenwagen Montage', '34500.00', '2024-02-12', {
    insurer: 'Kfz-Versicherung',
    policyNumber: 'K-448120',
  }),
  asset('LKW', 'Pritschenwagen', '27800.00', '2021-05-10'),
  asset('LKW', 'Gabelstapler', '16900.00', '2022-06-13', {
    tax: { method: 'linear', lifeYears: '8' },
    assignments: [
      {
        validFrom: '2022-06-13',
        location: 'Werkstatt',
        shares: [{ costCentre: WORKSHOP, percent: '100' }],
      },
      {
        validFrom: '2026-04-01',
        location: 'Holzlager',
        shares: [
          { costCentre: WORKSHOP, percent: '70' },
          { costCentre: FITTING, percent: '30' },
        ],
      },
    ],
  }),
  asset('PKW', 'Pkw Geschäftsführung', '46800.00', '2024-08-19'),
  asset('PKW', 'Pkw Außendienst (Leasing)', '0.00', '2024-03-01', {
    leasePrice: '32000.00',
    leaseResidual: '9500.00',
    leaseMonths: 48,
    financeContract: 'Finanzierungsleasing, 48 Raten',
  }),
  asset(null, 'Genossenschaftsanteile', '2500.00', '2018-11-05', {
    assetClass: 'financial',
    account: '0920',
    ...NO_DEPRECIATION,
  }),
];

const { machines, computers } = DEALERS;

export const NEW_ASSETS: readonly Purchase[] = [
  {
    dealer: computers,
    invoiceNumber: 'A25044',
    asset: asset('EDV', 'Server und Netzwerk', '4200.00', '2025-02-17'),
  },
  {
    dealer: machines,
    invoiceNumber: '25-0611',
    asset: asset('GWG', 'Akkuschrauber', '1160.00', '2025-05-12', { quantity: 4 }),
  },
  {
    dealer: machines,
    invoiceNumber: '25-0958',
    partOf: 'CNC-Bearbeitungszentrum',
    asset: asset(null, 'Werkzeugwechsler', '5600.00', '2025-09-08'),
  },
  {
    dealer: machines,
    invoiceNumber: '25-1204',
    asset: asset(null, 'Lackierkabine in Bau', '8400.00', '2025-11-10', {
      account: '0710',
      inService: null,
      ...NO_DEPRECIATION,
    }),
  },
  {
    dealer: machines,
    invoiceNumber: '26-0188',
    asset: asset('MASCH', 'Lackierkabine', '3900.00', '2026-02-09'),
  },
  {
    dealer: machines,
    invoiceNumber: '26-0342',
    asset: asset('MASCH', 'Kantenanleimmaschine', '21600.00', '2026-03-10', {
      allowancePercent: '20',
      tax: { method: 'linear', lifeYears: '8' },
    }),
  },
  {
    dealer: machines,
    invoiceNumber: '26-0719',
    asset: asset('GWG', 'Akku-Tauchsäge', '790.00', '2026-06-08'),
  },
  {
    dealer: computers,
    invoiceNumber: 'A26077',
    asset: asset(null, 'Ladestation', '2900.00', '2026-07-06', {
      account: '0660',
      eco: true,
      allowancePercent: '22',
      tax: { method: 'degressive', lifeYears: '8' },
    }),
  },
  {
    dealer: computers,
    invoiceNumber: 'A26118',
    asset: asset('SOFT', 'CAD-Software Möbelbau', '5400.00', '2026-09-14'),
  },
  {
    dealer: computers,
    invoiceNumber: 'A26131',
    asset: asset('EDV', 'Planungsrechner', '2340.00', '2026-10-05'),
  },
];
