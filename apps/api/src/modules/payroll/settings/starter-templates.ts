// The certificates that a company starts with. They are German, whoever issues them.

const PERSON = '{{Name}}, geboren am {{Geburtsdatum}}, wohnhaft in {{Strasse}}, {{PLZ}} {{Ort}}';
const ORDERS =
  'Verpflichtete Partei: ' +
  PERSON +
  '\n\nVorliegende Forderungen in ihrer Rangfolge:\n{{Forderungen}}';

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
    text: `${ORDERS}\n\nDie verpflichtete Partei ist seit {{Eintritt}} bei {{Firma}} beschäftigt und hat Anspruch auf einen wiederkehrenden Bezug von {{Monatsbasis}} Euro brutto im Monat.\n\nUnterhaltspflichten nach ihren Angaben: {{Unterhaltspflichten}}\n{{Unterhaltsberechtigte}}`,
  },
  {
    name: 'Verständigung vom Bezugsende',
    text: `${ORDERS}\n\nDas Dienstverhältnis mit {{Firma}} hat am {{Austritt}} geendet. Seither besteht kein Anspruch auf Bezüge.`,
  },
  {
    name: 'Ankündigung der Nichtberücksichtigung',
    text: `${ORDERS}\n\nNach unseren Aufzeichnungen ist der in der Exekutionsbewilligung genannte feste Betrag getilgt. Wir werden das Zahlungsverbot nicht weiter berücksichtigen, wenn uns binnen vier Wochen keine Aufstellung über die offene Forderung zugeht.`,
  },
];
