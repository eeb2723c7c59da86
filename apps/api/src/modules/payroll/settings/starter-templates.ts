// The certificates that a company starts with. They are German, whoever issues them.

const PERSON = '{{Name}}, geboren am {{Geburtsdatum}}, wohnhaft in {{PLZ}} {{Ort}}, {{Strasse}}';
const ORDERS =
  'Verpflichtete Partei: ' +
  PERSON +
  '\n\nVorliegende Forderungen in ihrer Rangfolge:\n{{Forderungen}}';

const BLANK = '____________';

/** What § 2 (2) AVRAG asks for. */
const TERMS = [
  'Dienstgeber: {{Firma}}',
  `Dienstnehmer/in: ${PERSON}`,
  'Beginn des Dienstverhältnisses: {{Eintritt}}',
  `Befristung und Probezeit: ${BLANK}`,
  `Kündigungsfrist, Kündigungstermin und Verfahren: ${BLANK}`,
  `Gewöhnlicher Arbeitsort: {{Arbeitsort}}; Sitz des Unternehmens: ${BLANK}`,
  'Verwendung und Arbeitsleistung: {{Taetigkeit}} ({{Gruppe}})',
  `Kollektivvertrag, Einstufung und Ort der Einsicht: ${BLANK}`,
  'Grundbezug: {{Monatsbasis}} Euro brutto im Monat',
  'Sonderzahlungen: {{Sonderzahlungen}}',
  `Überstunden, Fälligkeit und Art der Auszahlung: ${BLANK}`,
  'Normalarbeitszeit: {{Wochenstunden}} Stunden in der Woche',
  'Urlaub: {{Urlaubsanspruch}} Tage im Jahr',
  `Sozialversicherungsträger: {{Versicherungstraeger}}; Anschrift: ${BLANK}`,
  `Betriebliche Vorsorgekasse: {{Vorsorgekasse}}; Anschrift: ${BLANK}`,
  `Anspruch auf Fortbildung: ${BLANK}`,
];

export const STARTER_TEMPLATES = [
  {
    name: 'Dienstzeugnis',
    onExit: true,
    text: `${PERSON}, war von {{Eintritt}} bis {{Austritt}} als {{Taetigkeit}} bei {{Firma}} beschäftigt.`,
  },
  {
    name: 'Entgeltbestätigung',
    text: `Wir bestätigen, dass ${PERSON}, seit {{Eintritt}} bei {{Firma}} beschäftigt ist.\n\nDer Bruttobezug beträgt {{Monatsbasis}} Euro im Monat bei {{Wochenstunden}} Wochenstunden.`,
  },
  {
    name: 'Drittschuldnererklärung',
    text: `${ORDERS}\n\nDie verpflichtete Partei ist seit {{Eintritt}} bei {{Firma}} beschäftigt und hat Anspruch auf einen wiederkehrenden Bezug von {{Monatsbasis}} Euro brutto im Monat. Sonderzahlungen: {{Sonderzahlungen}}.\n\nUnterhaltspflichten nach ihren Angaben: {{Unterhaltspflichten}}\nUnterhaltsberechtigte: {{Unterhaltsberechtigte}}`,
  },
  {
    name: 'Verständigung vom Bezugsende',
    text: `${ORDERS}\n\nDas Dienstverhältnis mit {{Firma}} hat am {{Austritt}} geendet. Seither besteht kein Anspruch auf Bezüge.`,
  },
  {
    name: 'Ankündigung der Nichtberücksichtigung',
    text: `${ORDERS}\n\nNach unseren Aufzeichnungen ist der in der Exekutionsbewilligung genannte feste Betrag getilgt. Wir werden das Zahlungsverbot nicht weiter berücksichtigen, wenn uns binnen vier Wochen keine Aufstellung über die offene Forderung zugeht.`,
  },
  { name: 'Dienstzettel', text: TERMS.join('\n') },
  {
    name: 'Kündigung',
    text: `An {{Name}}, {{Strasse}}, {{PLZ}} {{Ort}}\n\nWir kündigen Ihr seit {{Eintritt}} bestehendes Dienstverhältnis unter Einhaltung der Kündigungsfrist. Es endet am {{Austritt}}.\n\nErhalten am ${BLANK}, Unterschrift ${BLANK}${BLANK}`,
  },
];
