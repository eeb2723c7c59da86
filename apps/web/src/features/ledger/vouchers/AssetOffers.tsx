import { positionApi, type VoucherDetail } from '@kontor/contracts/ledger';
import { FIXED_ASSET_POSITIONS } from '@kontor/domain/ledger/period-end';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useLinkPath } from '#ui/feature';
import { useTexts } from './texts.ts';

/** A debit to a fixed-asset account leads to the form of a new asset, filled in from that line. */
export function AssetOffers({ voucher }: { voucher: VoucherDetail }): ReactNode {
  const t = useTexts();
  const pathOf = useLinkPath();
  const { data: positions = [] } = useList(positionApi.list, {}, { enabled: !voucher.owner });
  const fixed = positions.filter(
    ({ position }) => position && FIXED_ASSET_POSITIONS.includes(position),
  );
  const lines = voucher.lines.filter(
    ({ account, side, amount }) =>
      side === 'debit' && !amount.startsWith('-') && fixed.some(({ number }) => number === account),
  );
  if (voucher.owner || voucher.reversedById) return null;
  return lines.map(({ position }) => {
    const path = pathOf({
      target: 'asset-of-voucher',
      key: voucher.id,
      parameters: { position: String(position) },
    });
    return (
      path && (
        <Button key={position} variant="default" component={Link} to={path}>
          {lines.length > 1 ? t('assetOfLine', { line: position + 1 }) : t('asset')}
        </Button>
      )
    );
  });
}
