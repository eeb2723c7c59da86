import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { transliterate } from '../elda/records/characters.ts';
import { serialiseFile, typed, type Packet } from './envelope.ts';

export interface MunicipalTaxReturn {
  /** The employer's. */
  readonly taxNumber: string;
  readonly year: number;
  /** Makes it the return on closing the last site in a municipality (KommSt2). */
  readonly closedIn?: Month | undefined;
  readonly municipalities: readonly {
    readonly code: string;
    readonly postcode: string;
    readonly name: string;
    readonly base: string;
    readonly tax: string;
  }[];
}

const LATIN_1 = /[ -~\u00a1-ÿ]/;

export function writeMunicipalTax(
  packet: Packet,
  { taxNumber, year, closedIn, municipalities }: MunicipalTaxReturn,
): Uint8Array {
  const kind = closedIn ? 'KOMMST2' : 'KOMMST1';
  const totalOf = (key: 'base' | 'tax'): string =>
    Money.sum(municipalities.map((each) => Money.of(each[key]))).toString();
  return serialiseFile(packet, {
    KOMMUNALSTEUERERKLAERUNG: {
      '@art': 'KOM',
      ERKLAERUNG: {
        '@art': kind,
        SATZNR: 1,
        ALLGEMEINE_DATEN: {
          ANBRINGEN: kind,
          ...(closedIn ? { ZR: typed('jahrmonat', closedIn) } : { JAHR: year }),
          FASTNR: taxNumber,
        },
        GESAMTE_BEMESSUNGSGRUNDLAGE: {
          GESAMT_BMG: typed('kz', totalOf('base')),
          GESAMT_STEUER: typed('kz', totalOf('tax')),
        },
        GEMEINDE: municipalities.map(({ code, postcode, name, base, tax }) => ({
          GD: code,
          PLZ: postcode,
          GEM: transliterate(name, LATIN_1),
          BMG: typed('kz', base),
          STEUER: typed('kz', tax),
        })),
      },
    },
  });
}
