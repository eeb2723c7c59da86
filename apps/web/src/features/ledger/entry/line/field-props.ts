import type { KeyboardEvent, ReactNode } from 'react';
import type { Field } from '../model/draft.ts';
import { isSkipped } from '../model/series.ts';
import type { EntryModel } from '../model/use-entry.ts';

export const FAULTS_ID = 'entry-faults';

interface Placed {
  'data-path': string;
  error: ReactNode;
  'aria-errormessage': string | undefined;
}

export interface BoundField extends Placed {
  value: string;
  onChange: (value: string) => void;
  onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => void;
  'data-skip': true | undefined;
}

/** The fields are too narrow for a message: they turn red, and it stands below the line. */
export function placed({ faults }: EntryModel, path: string): Placed {
  const error = faults.some((fault) => fault.path === path);
  return { 'data-path': path, error, 'aria-errormessage': error ? FAULTS_ID : undefined };
}

export function bind(entry: EntryModel, field: Field, skipped = false): BoundField {
  const { draft, previous, series, edit } = entry;
  return {
    ...placed(entry, field),
    value: draft[field],
    onChange: (value) => edit({ [field]: value }),
    onKeyDown(event) {
      if (event.key !== '=' || !isWhollySelected(event.currentTarget)) return;
      event.preventDefault();
      edit({ [field]: previous[field] });
    },
    'data-skip': skipped || (isSkipped(field, series) && draft[field] !== '') || undefined,
  };
}

/** True also of an empty field: the next key replaces all there is. */
export function isWhollySelected({
  selectionStart,
  selectionEnd,
  value,
}: HTMLInputElement): boolean {
  return selectionStart === 0 && selectionEnd === value.length;
}
