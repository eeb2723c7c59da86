// The formulas that every company starts with. They are German, as the language is.
// Store 1 holds the basic pay of a full month, store 2 the last compensation.

function formula(name: string, ...lines: string[]): { name: string; text: string } {
  return { name, text: lines.join('\n') };
}

const BY_QUANTITY = 'Betrag = Stunden * Satz';
const ask = (what: string, rate: string): string[] => [
  `EingabeStunden "${what}"`,
  `Satz = ${rate}`,
  'EingabeSatz',
  BY_QUANTITY,
];
const MONTHLY = 'Max(Zwischenspeicher(1), ANStamm("Monatsbasis"))';
const HOURLY = `Runden(${MONTHLY} / (Firmenkonstante(1) * ANStamm("Wochenstunden") / Firmenkonstante(2)), 4)`;
const CEILING = 'Grenze = Gesetz("sv.daily-ceiling") * 30';

export const NEW_FORMULA = ['EingabeStunden', 'EingabeSatz', BY_QUANTITY, 'EingabeBetrag'].join(
  '\n',
);

export const SHIPPED_FORMULAS = {
  GRUNDBEZUG: formula(
    'Grundbezug in Speicher 1 sammeln',
    'Zwischenspeicher(1) = Zwischenspeicher(1) + Betrag',
  ),
  EINGABE: formula('Menge mal Satz', NEW_FORMULA),
  STUNDENLOHN: formula('Stunden mal Stundenlohn', ...ask('Stunden', 'ANStamm("Stundenlohn")')),
  UEBERSTUNDE: formula('Überstunden zum Stundensatz', ...ask('Stunden', HOURLY)),
  ZUSCHLAG50: formula(
    'Überstunden zum halben Stundensatz',
    ...ask('Stunden', `Runden(${HOURLY} / 2, 4)`),
  ),
  TAGESENTGELT: formula('Kalendertage mal Tagesentgelt', ...ask('Kalendertage', `${MONTHLY} / 30`)),
  HALBESENTGELT: formula(
    'Kalendertage mal halbes Tagesentgelt',
    ...ask('Kalendertage', `${MONTHLY} / 60`),
  ),
  KUERZUNG: formula('Tagesentgelt abziehen', ...ask('Kalendertage', `-${MONTHLY} / 30`)),
  WOCHENGELD: formula(
    'Schnitt der drei Monate vor dem Mutterschutz',
    "' Faktor 1: wie viele Monate der Beginn des Mutterschutzes zurückliegt",
    'EingabeFaktor1 "Monate seit Beginn"',
    'For i = 1 To 3',
    '  Monat = Abrechnungsmonat - Faktor1 - i',
    '  Jahr = Abrechnungsjahr',
    '  Do While Monat < 1',
    '    Monat = Monat + 12',
    '    Jahr = Jahr - 1',
    '  Loop',
    '  Summe = Summe + GetJLKBMGMVNZ(Monat, Jahr)',
    'Next',
    ...ask('Kalendertage', 'Summe / 3 * 14 / 12 / 30'),
  ),
  PRAESENZDIENST: formula(
    'Kalendertage mal Kinderbetreuungsgeld',
    ...ask('Kalendertage', 'Gesetz("bv.service-base")'),
  ),
  SCHNITT: formula(
    'Dreimonatsschnitt je Urlaubstag',
    ...ask('Urlaubstage', 'Runden(RechneDurchschnittWert(1, 3) / 22, 4)'),
  ),
  LOHNAUSGLEICH: formula(
    'Halbe Einbuße bis zur Höchstbeitragsgrundlage',
    CEILING,
    'Einbusse = ANStamm("BezugVorAltersteilzeit") - Zwischenspeicher(1)',
    'Betrag = Max(0, Min(Einbusse / 2, Grenze - Zwischenspeicher(1)))',
  ),
  ATZDIFFERENZ: formula(
    'Rest bis zum früheren Bezug',
    CEILING,
    'Betrag = Max(0, Min(ANStamm("BezugVorAltersteilzeit"), Grenze) - Zwischenspeicher(1))',
  ),
  KUGAUSGLEICH: formula('Kurzarbeitsunterstützung', 'Betrag = GetKUGAusgleich()'),
  KUGDIFFERENZ: formula('Ausfalldifferenz der Kurzarbeit', 'Betrag = GetKUGDifferenz()'),
  KILOMETERGELD: formula(
    'Amtliches Kilometergeld',
    ...ask('Kilometer', 'Gesetz("travel.mileage")'),
  ),
  MITFAHRER: formula(
    'Kilometergeld für Mitfahrer',
    ...ask('Kilometer', 'Gesetz("travel.passenger")'),
  ),
  FAHRRAD: formula('Kilometergeld für Fahrräder', ...ask('Kilometer', 'Gesetz("travel.bicycle")')),
  TAGGELD: formula(
    'Taggeld nach Tagen oder Reisestunden',
    'EingabeFaktor1 "oder Reisestunden"',
    'If Faktor1 > 0 Then Stunden = Taggeldtage(Faktor1)',
    ...ask('Tage', 'Gesetz("travel.per-diem")'),
  ),
  NAECHTIGUNG: formula('Nächtigungsgeld', ...ask('Nächte', 'Gesetz("travel.night")')),
  TELEARBEIT: formula('Telearbeitspauschale', ...ask('Tage', 'Gesetz("tax.telework")')),
  ERSATZLEISTUNG: formula(
    'Offener Urlaub zum Tagessatz',
    "' 26 Werktage oder 22 Arbeitstage im Monat",
    'Tage = Runden(ANStamm("UrlaubstageJeWoche") * 13 / 3, 0)',
    ...ask('Urlaubstage', `${MONTHLY} / Tage`),
    'EingabeBetrag',
    'Zwischenspeicher(2) = Runden(Betrag, 2)',
  ),
  KUENDIGUNG: formula(
    'Entgelt bis zum Ende der Kündigungsfrist',
    ...ask('Kalendertage', `${MONTHLY} / 30`),
    'EingabeBetrag',
    'Zwischenspeicher(2) = Runden(Betrag, 2)',
  ),
  ERSATZSZ: formula('Ein Sechstel der Ersatzleistung', 'Betrag = Zwischenspeicher(2) / 6'),
  ABFERTIGUNG: formula(
    'Abfertigung nach Dienstjahren',
    'Stunden = Abfertigungsmonate()',
    ...ask('Monatsentgelte', `${MONTHLY} * 14 / 12`),
  ),
  ALIQUOTESZ: formula('Aliquote Sonderzahlung', `Betrag = Aliquot(${MONTHLY})`),
  GEWERKSCHAFT: formula(
    'Ein Prozent des Grundbezugs',
    `Betrag = ${MONTHLY} / 100`,
    'EingabeBetrag',
  ),
  UMSATZSTEUER: formula(
    '20 % des Honorars',
    'Betrag = Zwischenspeicher(1) * SVTage / 30 * 0.2',
    'EingabeBetrag',
  ),
  BRUTTOSCHNITT: formula(
    'Bruttoschnitt der letzten zwölf Monate',
    'Betrag = RechneDurchschnittWert(2, -12)',
  ),
  KORREKTUR: formula('Betrag mit umgekehrtem Vorzeichen', 'EingabeBetrag', 'Betrag = -Betrag'),
  BIENNAL: formula(
    'Vorrückung alle zwei Dienstjahre',
    "' Konstante 1: Betrag je Vorrückung",
    'Betrag = Int(Dienstjahre() / 2) * ANKonstante(1)',
  ),
  NETTOVORMONAT: formula(
    'Netto wie im Vormonat',
    'If Abrechnungsmonat = 1 Then',
    '  Netto = GetJLKNetto(12, Abrechnungsjahr - 1)',
    'Else',
    '  Netto = GetJLKNetto(Abrechnungsmonat - 1, Abrechnungsjahr)',
    'End If',
    'SetNetto Netto, "100"',
  ),
};

export type ShippedFormula = keyof typeof SHIPPED_FORMULAS;
