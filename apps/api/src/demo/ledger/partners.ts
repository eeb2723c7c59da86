import type { NewPartner } from '@kontor/contracts/companies';
import { austrianIban } from '../invented.ts';

export interface TradePartner {
  readonly number: string;
  readonly name: string;
  readonly address: readonly [street: string, postcode: string, town: string];
  /** Set for partners elsewhere in the EU. */
  readonly vatId?: string;
  readonly terms: readonly [netDays: number, discountDays?: number, discountPercent?: string];
  /** The revenue or expense account, and the smallest and largest net invoice. */
  readonly account: string;
  readonly size: readonly [least: number, most: number];
  readonly goods: readonly string[];
}

export const CUSTOMERS: readonly TradePartner[] = [
  {
    number: '200001',
    name: 'Hotel Almblick Sterrer KG',
    address: ['Seeufer 8', '4810', 'Gmunden'],
    terms: [30, 10, '2'],
    account: '4000',
    size: [24000, 38000],
    goods: ['Zimmereinrichtung Zirbe', 'Rezeption Eiche', 'Garderoben'],
  },
  {
    number: '200002',
    name: 'Wohnbau Traunfeld GmbH',
    address: ['Ringstraße 41', '4600', 'Wels'],
    terms: [30, 14, '3'],
    account: '4000',
    size: [14000, 28000],
    goods: ['Innentüren Bauteil B', 'Stiegengeländer', 'Einbauküchen'],
  },
  {
    number: '200003',
    name: 'Bäckerei Kornhuber',
    address: ['Marktplatz 3', '4710', 'Grieskirchen'],
    terms: [14],
    account: '4000',
    size: [1500, 6000],
    goods: ['Verkaufstheke', 'Brotregale', 'Sitzbänke Café'],
  },
  {
    number: '200004',
    name: 'Ordination Dr. Weninger',
    address: ['Lindengasse 12', '4020', 'Linz'],
    terms: [14],
    account: '4000',
    size: [2000, 7000],
    goods: ['Empfangspult', 'Einbauschränke'],
  },
  {
    number: '200005',
    name: 'Architekturbüro Öhlinger & Partner',
    address: ['Stadtplatz 27', '4400', 'Steyr'],
    terms: [30],
    account: '4000',
    size: [5000, 12000],
    goods: ['Akustikpaneele', 'Konferenztisch Nuss', 'Bibliothek'],
  },
  {
    number: '200006',
    name: 'Ladenbau Inntal GmbH',
    address: ['Am Gries 5', '94032', 'Passau'],
    vatId: 'DE000000011',
    terms: [30],
    account: '4100',
    size: [6000, 14000],
    goods: ['Regalelemente', 'Fronten furniert'],
  },
];

export const SUPPLIERS: readonly TradePartner[] = [
  {
    number: '300001',
    name: 'Sägewerk Brunnsteiner GmbH',
    address: ['Almtalstraße 60', '4644', 'Scharnstein'],
    terms: [45, 30, '3'],
    account: '5100',
    size: [6000, 11000],
    goods: ['Eiche besäumt', 'Zirbe und Lärche', 'Leimholzplatten'],
  },
  {
    number: '300002',
    name: 'Beschläge Rathmoser e. U.',
    address: ['Gewerbepark 2', '4614', 'Marchtrenk'],
    terms: [30],
    account: '5100',
    size: [1200, 3200],
    goods: ['Scharniere und Auszüge', 'Türbeschläge'],
  },
  {
    number: '300003',
    name: 'Lackfabrik Donauwörth KG',
    address: ['Industriestraße 19', '86609', 'Donauwörth'],
    vatId: 'DE000000028',
    terms: [30],
    account: '5050',
    size: [700, 1900],
    goods: ['Öle und Lacke', 'Beizen'],
  },
  {
    number: '300004',
    name: 'Montagen Yilmaz & Söhne OG',
    address: ['Feldweg 7', '4050', 'Traun'],
    terms: [14],
    account: '5700',
    size: [1500, 4200],
    goods: ['Montage Innentüren', 'Montage Küchen'],
  },
  {
    number: '300005',
    name: 'Steuerkanzlei Mag. Pühringer',
    address: ['Bahnhofstraße 22', '4600', 'Wels'],
    terms: [14],
    account: '7750',
    size: [380, 520],
    goods: ['Laufende Beratung'],
  },
];

type DirectCost = readonly [
  account: string,
  text: string,
  least: number,
  most: number,
  taxCode?: string,
];

export const DIRECT_COSTS: readonly DirectCost[] = [
  ['7400', 'Miete Werkstatt', 3480, 3480, 'V20'],
  ['7220', 'Strom und Wärme', 900, 1500, 'V20'],
  ['7330', 'Treibstoff', 380, 720, 'V20'],
  ['7380', 'Telefon und Internet', 96, 130, 'V20'],
  ['7700', 'Betriebsversicherung', 412, 412],
  ['8280', 'Kreditzinsen', 210, 210],
  ['7790', 'Kontoführung', 28, 44],
];

export function toPartner(
  { number, name, address, vatId, terms }: TradePartner,
  index: number,
): NewPartner {
  const [street, postcode, town] = address;
  const [netDays, discountDays, discountPercent] = terms;
  const kind = number.startsWith('2') ? 'customer' : 'supplier';
  const place = { street, postcode, town, country: vatId?.slice(0, 2) ?? 'AT' };
  const iban = austrianIban(10 + index);
  return { number, name, kind, ...place, vatId, iban, netDays, discountDays, discountPercent };
}
