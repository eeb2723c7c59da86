// The columns that several lists of movements and postings have.

import { wording } from '@kontor/domain/wording';

export const ALL = wording('Alle', 'All');
export const ACTION = wording('Vorgang', 'Action');
export const DATE = { label: wording('Datum', 'Date'), type: 'date' } as const;
export const TEXT = { label: wording('Text', 'Text'), type: 'text', width: 20 } as const;
