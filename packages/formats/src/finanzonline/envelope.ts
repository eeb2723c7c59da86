// What every file for FinanzOnline shares. The order of the elements is binding.

import type { CalendarDate, Month } from '@kontor/domain/calendar';
import { create } from 'xmlbuilder2';

export interface Packet {
  /** Nine digits. */
  readonly taxNumber: string;
  readonly packetNumber: number;
  readonly created: { readonly date: CalendarDate; readonly time: string };
}

export interface Transmission extends Packet {
  readonly from: Month;
  readonly to: Month;
}

export type Element = Readonly<Record<string, unknown>>;

export function typed(type: string, text: string): Element {
  return { '@type': type, '#': text };
}

export function serialise(kind: string, transmission: Transmission, content: Element): Uint8Array {
  const { taxNumber, from, to } = transmission;
  return serialiseFile(transmission, {
    ERKLAERUNG: {
      '@art': kind,
      SATZNR: 1,
      ALLGEMEINE_DATEN: {
        ANBRINGEN: kind,
        ZRVON: typed('jahrmonat', from),
        ZRBIS: typed('jahrmonat', to),
        FASTNR: taxNumber,
      },
      ...content,
    },
  });
}

export function serialiseFile(
  { taxNumber, packetNumber, created }: Packet,
  returns: Element,
): Uint8Array {
  const root = {
    INFO_DATEN: {
      ART_IDENTIFIKATIONSBEGRIFF: 'FASTNR',
      IDENTIFIKATIONSBEGRIFF: taxNumber,
      PAKET_NR: packetNumber,
      DATUM_ERSTELLUNG: typed('datum', created.date),
      UHRZEIT_ERSTELLUNG: typed('uhrzeit', created.time),
      ANZAHL_ERKLAERUNGEN: 1,
    },
    ...returns,
  };
  const document = create(
    { version: '1.0', encoding: 'iso-8859-1' },
    { ERKLAERUNGS_UEBERMITTLUNG: root },
  );
  return Buffer.from(`${document.end({ prettyPrint: true })}\n`, 'latin1');
}
