import { wording, type Wording } from '@kontor/domain/wording';
import { personName, text } from './field-types.ts';
import { presenceOf, type EldaRecord, type Field } from './record.ts';

export interface Finding {
  readonly field: string;
  readonly label: Wording;
  /** ELDA's error code, or empty. */
  readonly rule: string;
  readonly wording: Wording;
  /** The report must not go out like this. */
  readonly holdsBack: boolean;
}

const MISSING = wording('Die Angabe fehlt.', 'The value is missing.');
const NOT_EMPTY = wording(
  'Das Feld muss bei dieser Satzart leer bleiben.',
  'The field must stay empty in this record type.',
);

/** What does not fit its field, what will be spelt differently, and the rules that are broken. */
export function checkRecord(record: EldaRecord): Finding[] {
  const { layout, values } = record;
  const ofFields = Object.entries(layout.fields).flatMap(([name, each]) => {
    const fault = checkField(each, values[name] ?? '', presenceOf(record, each));
    return fault ? { field: name, label: each.label, rule: '', ...fault } : [];
  });
  // Rules calculate with the values, so these must at least be of their types.
  if (ofFields.some(({ field }) => isMalformed(layout.fields[field], values[field])))
    return ofFields;
  const ofRules = layout.rules
    .filter(({ holds }) => !holds(values))
    .map((broken) => ({
      field: broken.field,
      label: layout.fields[broken.field]?.label ?? wording(broken.field, broken.field),
      rule: broken.code,
      wording: broken.wording,
      holdsBack: !broken.lenient,
    }));
  return [...ofFields, ...ofRules];
}

function isMalformed(of: Field | undefined, value = ''): boolean {
  return of?.type.write(value, of.length) === undefined;
}

function checkField(
  { type, length }: Field,
  value: string,
  presence: string,
): Pick<Finding, 'wording' | 'holdsBack'> | undefined {
  if (!value.trim()) return presence === 'Z' ? { wording: MISSING, holdsBack: true } : undefined;
  const written = type.write(value, length);
  if (written === undefined) {
    return {
      wording: wording(
        `„${value}“ ist hier nicht zulässig. Prüfen Sie Zeichen und Schreibweise.`,
        `“${value}” is not permitted here. Check its characters and spelling.`,
      ),
      holdsBack: true,
    };
  }
  if (written.length > length) {
    return {
      wording: wording(
        `„${value}“ passt nicht in ${length} Stellen. Kontor kürzt nichts.`,
        `“${value}” does not fit ${length} characters. Kontor cuts nothing.`,
      ),
      holdsBack: true,
    };
  }
  if (presence === '-' && written !== type.write('', length))
    return { wording: NOT_EMPTY, holdsBack: true };
  const spelt = written.trimEnd();
  if ((type !== text && type !== personName) || spelt === value.trimEnd()) return undefined;
  return {
    wording: wording(
      `„${value}“ wird als „${spelt}“ gemeldet.`,
      `“${value}” is reported as “${spelt}”.`,
    ),
    holdsBack: false,
  };
}
