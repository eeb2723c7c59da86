// Field :86: of an MT940 entry: a transaction code, then numbered parts or free text.

import type { Transaction } from '@kontor/domain/banking';
import { compact } from '@kontor/domain/identifiers';
import { cleanField } from '../text/index.ts';
import { referenceOf } from './iso-values.ts';
import { isReturnCode, REASON_OF_SUPPLEMENT } from './transaction-codes.ts';

const KEYWORD = /(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE)\+/;
const PURPOSE_PART = /^(2\d|6[0-3])$/;

export function readDetails(field: string): Transaction & { bookingText?: string | undefined } {
  const joined = field.replaceAll('\n', '');
  // The character after the code separates the parts: `?` in Germany, often `~` in Austria.
  const [, code, separator] = /^(\d{3})([?~])\d\d/.exec(joined) ?? [];
  if (!separator) return { text: tidy(field.replace(/^999/, '')) };

  const parts = joined.split(new RegExp(`[${separator}](?=\\d\\d)`)).slice(1);
  const part = (pattern: RegExp): string =>
    parts.flatMap((text) => (pattern.test(text.slice(0, 2)) ? text.slice(2) : [])).join('');
  const [free = '', ...marked] = part(PURPOSE_PART).split(KEYWORD);
  const after = (keyword: string): string | undefined =>
    tidy(marked.find((_, index) => index % 2 === 1 && marked[index - 1] === keyword) ?? '');

  const account = compact(part(/^31$/));
  const isReturn = isReturnCode(code);
  return {
    bookingText: tidy(part(/^00$/)),
    name: tidy(part(/^3[23]$/)),
    iban: /^[A-Z]{2}\d\d[A-Z\d]+$/.test(account) ? account : undefined,
    text: tidy(`${free} ${after('SVWZ') ?? ''}`),
    endToEndId: referenceOf(after('EREF')),
    batchId: referenceOf(after('KREF')),
    mandateId: after('MREF'),
    isReturn,
    returnReason: isReturn ? REASON_OF_SUPPLEMENT[Number(part(/^34$/))] : undefined,
  };
}

function tidy(text: string): string | undefined {
  return cleanField(text.replace(/\s+/g, ' ')) || undefined;
}
