// The VAT return. The schemas of January 2022 and July 2026 differ only in the boxes 124 and 125,
// which a return has only from July 2026.

import type { Money } from '@kontor/domain/money';
import { serialise, typed, type Element, type Transmission } from './envelope.ts';

export interface U30 {
  readonly boxes: ReadonlyMap<string, Money>;
  /** The number within § 6 Abs. 1 UStG 1994, such as `9a`. Box 020 needs it. */
  readonly exemption?: string | null;
  /** Asks the tax office to use a refund for other taxes. */
  readonly setsOffRefund?: boolean | undefined;
}

export function writeU30(transmission: Transmission, u30: U30): Uint8Array {
  const { boxes, exemption, setsOffRefund } = u30;
  const filled = (...numbers: string[]): Element =>
    Object.fromEntries(
      numbers.flatMap((number) => {
        const amount = boxes.get(number);
        return amount && !amount.isZero() ? [[`KZ${number}`, typed('kz', amount.toString())]] : [];
      }),
    );
  const exempt = block('STEUERFREI', {
    ...filled('011', '012', '015', '017', '018', '019', '016'),
    ...(filled('020').KZ020 ? { VST: exemption, ...filled('020') } : {}),
  });
  return serialise('U30', transmission, {
    LIEFERUNGEN_LEISTUNGEN_EIGENVERBRAUCH: {
      KZ000: typed('kz', '0.00'),
      ...filled('000', '001', '021'),
      ...exempt,
      ...block(
        'VERSTEUERT',
        filled('022', '124', '029', '006', '037', '056', '057', '048', '044', '032'),
      ),
    },
    ...block('INNERGEMEINSCHAFTLICHE_ERWERBE', {
      ...filled('070', '071'),
      ...block('VERSTEUERT_IGE', filled('072', '125', '073', '008', '088', '076', '077')),
    }),
    ...block('VORSTEUER', {
      ...filled('060', '061', '083', '065', '066', '082', '087', '089', '062', '063', '067', '090'),
      ...(setsOffRefund && { ARE: 'J' }),
    }),
  });
}

/** An empty block is left out. */
function block(name: string, content: Element): Element {
  return Object.keys(content).length > 0 ? { [name]: content } : {};
}
