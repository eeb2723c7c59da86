import { parseTypedNumber } from '@kontor/domain/money';
import { plainly, type Readings } from './readings.ts';

const LONGEST_NUMBER = 40;
const SPACED_THOUSANDS = /(?<![\d.,])\d{1,3}([\s'’]\d{3})+(?!\d)/;

/** The plain decimals that a text means with a decimal comma and with a decimal point. */
export function numberReadings(text: string): Readings {
  if (text.length > LONGEST_NUMBER) return {};
  const bare = withoutOrnaments(text);
  if (/[\d.,]\s+[\d.,]/.test(bare)) return {};

  const comma = parseTypedNumber(bare, 'de')?.toFixed();
  const point = parseTypedNumber(bare, 'en')?.toFixed();
  if (comma === undefined) return point === undefined ? {} : { point };
  if (point === undefined) return { comma };
  if (comma !== point) return { comma, point };

  const decimalMark = bare.match(/[.,]/g)?.at(-1);
  if (!decimalMark) return plainly(comma);
  return decimalMark === ',' ? { comma } : { point };
}

function withoutOrnaments(text: string): string {
  return (
    text
      .replace(/€|EUR/i, '')
      .trim()
      .replace(/[−–]/g, '-')
      .replace(/^\((.*)\)$/, '-$1')
      // The dash in "12,-" stands for no cents and is not a minus.
      .replace(/(?<=\d)[.,]--?$/, '')
      .replace(SPACED_THOUSANDS, (digits) => digits.replace(/\D/g, ''))
  );
}
