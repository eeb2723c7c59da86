// The return on one page, in German: for the files, and in Germany for typing it into ELSTER.

import { formatDate } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { SECTION_LABELS, type FilledBox } from '@kontor/domain/tax/returns';
import { writeTablePdf, type TableRow } from '@kontor/formats/tables';
import { titleOf } from '../filings/files.ts';
import type { Taxpayer } from '../settings/taxpayer.ts';
import type { ReturnDraft } from './draft.ts';

export function printSheet(taxpayer: Taxpayer, draft: ReturnDraft): Promise<Uint8Array> {
  const { name, taxNumber, country } = taxpayer;
  const { form, amount, dueDate, latest } = draft;
  const isGerman = country === 'DE';
  const sections = Map.groupBy(form.boxes, ({ box }) => box.section);
  const rows = [...sections].flatMap(([section, boxes]): TableRow[] => [
    { cells: [SECTION_LABELS[section].de], style: 'heading' },
    ...boxes.map((box) => rowOf(box, isGerman)),
  ]);
  const result = amount.isNegative() ? 'Überschuss' : 'Vorauszahlung';
  return writeTablePdf({
    title: titleOf(draft).de,
    subtitles: [
      taxNumber ? `${name}, Steuernummer ${taxNumber}` : name,
      `Fällig am ${formatDate(dueDate, 'de')}`,
      ...(isGerman && latest ? ['Kennzahl 10 (berichtigte Anmeldung): 1'] : []),
    ],
    language: 'de',
    columns: [
      { label: 'Kennzahl', type: 'text' },
      { label: 'Bezeichnung', type: 'text' },
      { label: 'Bemessungsgrundlage', type: isGerman ? 'number' : 'money' },
      { label: 'Steuer', type: 'money' },
    ],
    rows: [...rows, { cells: [form.dueBox, result, null, amount.toString()], style: 'total' }],
  });
}

function rowOf({ box, figure, computedTax }: FilledBox, inWholeEuros: boolean): TableRow {
  const amount = amountOf(figure).toString();
  const base = inWholeEuros ? figure.value.toFixed() : amount;
  const tax = computedTax ? amountOf(computedTax).toString() : null;
  const amounts = box.holds === 'base' ? [base, tax] : [null, amount];
  return { cells: [box.number, box.label.de, ...amounts] };
}
