// The second line of a file. DATEV counts columns by position, so the captions are for people.

const pairs = (count: number, name: string): string[] =>
  Array.from({ length: count }, (_, index) => [
    `${name} - Art ${index + 1}`,
    `${name} - Inhalt ${index + 1}`,
  ]).flat();

const list = (captions: string): string[] => captions.trim().split(/\s*[;\n]\s*/);

/** Version 13. */
export const BOOKING_CAPTIONS: readonly string[] = [
  ...list(`
    Umsatz (ohne Soll/Haben-Kz); Soll/Haben-Kennzeichen; WKZ Umsatz; Kurs; Basis-Umsatz
    WKZ Basis-Umsatz; Konto; Gegenkonto (ohne BU-Schlüssel); BU-Schlüssel; Belegdatum; Belegfeld 1
    Belegfeld 2; Skonto; Buchungstext; Postensperre; Diverse Adressnummer; Geschäftspartnerbank
    Sachverhalt; Zinssperre; Beleglink`),
  ...pairs(8, 'Beleginfo'),
  ...list(`
    KOST1 - Kostenstelle; KOST2 - Kostenstelle; Kost-Menge; EU-Land u. UStID (Bestimmung)
    EU-Steuersatz (Bestimmung); Abw. Versteuerungsart; Sachverhalt L+L; Funktionsergänzung L+L
    BU 49 Hauptfunktionstyp; BU 49 Hauptfunktionsnummer; BU 49 Funktionsergänzung`),
  ...pairs(20, 'Zusatzinformation'),
  ...list(`
    Stück; Gewicht; Zahlweise; Forderungsart; Veranlagungsjahr; Zugeordnete Fälligkeit; Skontotyp
    Auftragsnummer; Buchungstyp; USt-Schlüssel (Anzahlungen); EU-Land (Anzahlungen)
    Sachverhalt L+L (Anzahlungen); EU-Steuersatz (Anzahlungen); Erlöskonto (Anzahlungen)
    Herkunft-Kz; Buchungs GUID; KOST-Datum; SEPA-Mandatsreferenz; Skontosperre; Gesellschaftername
    Beteiligtennummer; Identifikationsnummer; Zeichnernummer; Postensperre bis
    Bezeichnung SoBil-Sachverhalt; Kennzeichen SoBil-Buchung; Festschreibung; Leistungsdatum
    Datum Zuord. Steuerperiode; Fälligkeit; Generalumkehr (GU); Steuersatz; Land
    Abrechnungsreferenz; BVV-Position; EU-Land u. UStID (Ursprung); EU-Steuersatz (Ursprung)
    Abw. Skontokonto`),
];

const PARTNER_COLUMN_COUNT = 254;
const FILLED_PARTNER_COLUMNS: Partial<Record<number, string>> = {
  1: 'Konto',
  2: 'Name (Adressattyp Unternehmen)',
  7: 'Adressattyp',
  8: 'Kurzbezeichnung',
  9: 'EU-Land',
  10: 'EU-UStID',
  15: 'Adressart',
  16: 'Straße',
  18: 'Postleitzahl',
  19: 'Ort',
  20: 'Land',
  33: 'E-Mail',
  45: 'IBAN-Nr. 1',
  47: 'SWIFT-Code 1',
  48: 'Abw. Kontoinhaber 1',
  49: 'Kennz. Hauptbankverb. 1',
};

/** Version 5. Columns that Kontor never fills go by their number. */
export const PARTNER_CAPTIONS: readonly string[] = Array.from(
  { length: PARTNER_COLUMN_COUNT },
  (_, index) => FILLED_PARTNER_COLUMNS[index + 1] ?? `Feld ${index + 1}`,
);

export const ACCOUNT_NAME_CAPTIONS: readonly string[] = list(
  'Konto; Kontobeschriftung; SprachId; Kontenbeschriftung lang',
);

/** The kind of the additional information that holds Kontor's tax code for the contra account. */
export const NOTED_CODE = 'Kontor-Steuercode';
