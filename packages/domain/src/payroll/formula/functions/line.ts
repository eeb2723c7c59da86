// Prompts, stores and arithmetic.

import { decimal, Decimal, Money } from '../../../money/index.ts';
import { wording } from '../../../wording/index.ts';
import { SCHEMES } from '../../wage-types/schemes.ts';
import { formulaFunction, known, STORES, type Scope } from '../scope.ts';
import { toNumber, toText, toWhole, type Value } from '../values.ts';

const ASKED = [
  'Stunden',
  'Satz',
  'Betrag',
  'Kostenstelle',
  'Kostenart',
  'Kostentraeger',
  'Faktor1',
  'Faktor2',
  'Faktor3',
];
const PROMPT = wording(
  'Übernimmt, was in der Zeile erfasst ist',
  'Takes what is entered on the line',
);
const SCHEME_FIELD = '6';

function wageTypeField(field: Value | undefined, { wageType }: Scope): Value | undefined {
  const code = decimal(SCHEMES[wageType.scheme].code);
  const fields = new Map<string, Value>([
    ['nummer', wageType.key],
    ['name', wageType.name.de],
    ['schema', code],
    [SCHEME_FIELD, code],
    ['aliquotieren', wageType.prorated],
  ]);
  return fields.get(toText(field).toLowerCase());
}

export const LINE_FUNCTIONS = [
  ...ASKED.map((name) =>
    formulaFunction(`Eingabe${name}(Text?)`, PROMPT, ([text], scope) =>
      scope.ask(name.toLowerCase(), toText(text)),
    ),
  ),
  formulaFunction('Eingabe(Text, Feld)', PROMPT, ([text, field], scope) =>
    scope.ask(toText(ASKED[toWhole(field, 1, 6) - 1]).toLowerCase(), toText(text)),
  ),
  formulaFunction(
    'Zwischenspeicher(Nummer)',
    wording('Speicher 1 bis 20, gemeinsam für alle Zeilen', 'Store 1 to 20, shared by all lines'),
    ([number], { run }) => run.stores.get(toWhole(number, 1, STORES)),
  ),
  formulaFunction('Clear', wording('Leert alle Speicher', 'Empties all stores'), (_, { run }) =>
    run.stores.clear(),
  ),
  formulaFunction(
    'MsgBox(Text)',
    wording('Zeigt einen Hinweis', 'Shows a notice'),
    ([text], { run }) => void run.messages.push(toText(text)),
  ),
  formulaFunction(
    'SetNetto(Netto, Lohnart)',
    wording('Rechnet diese Lohnart auf das Netto hoch', 'Solves that wage type for the net'),
    ([net, wageType], { run }) =>
      void (run.netTarget = { net: Money.round(toNumber(net)), wageType: toText(wageType) }),
  ),
  formulaFunction(
    'Lohnart(Feld)',
    wording('Nummer, Name, Schema oder Aliquotieren', 'Nummer, Name, Schema or Aliquotieren'),
    ([field], scope) => known(wageTypeField(field, scope), field),
  ),
  formulaFunction('Max(a, b)', wording('Der größere Wert', 'The larger value'), ([a, b]) =>
    Decimal.max(toNumber(a), toNumber(b)),
  ),
  formulaFunction('Min(a, b)', wording('Der kleinere Wert', 'The smaller value'), ([a, b]) =>
    Decimal.min(toNumber(a), toNumber(b)),
  ),
  formulaFunction('Abs(Wert)', wording('Ohne Vorzeichen', 'Without its sign'), ([value]) =>
    toNumber(value).abs(),
  ),
  formulaFunction(
    'Int(Wert)',
    wording('Schneidet die Nachkommastellen ab', 'Cuts off the decimals'),
    ([value]) => toNumber(value).truncated(),
  ),
  formulaFunction(
    'Runden(Wert, Stellen)',
    wording('Rundet kaufmännisch', 'Rounds half away from zero'),
    ([value, places]) => toNumber(value).toDecimalPlaces(toWhole(places, 0, 20)),
  ),
];
