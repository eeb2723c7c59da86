import type { Link } from '@kontor/contracts/endpoint';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';

export interface Fault {
  readonly error: KontorError;
  readonly link?: Link;
}

export interface Named {
  readonly id: string;
  readonly type: string;
  readonly number: string;
}

export function voucherFault(code: string, de: string, en: string): (voucher: Named) => Fault {
  const error = defineError(code, ({ type, number }: Named) =>
    wording(`Beleg ${type} ${number}: ${de}`, `Voucher ${type} ${number}: ${en}`),
  );
  return (voucher) => ({ error: error(voucher), link: { target: 'voucher', key: voucher.id } });
}
