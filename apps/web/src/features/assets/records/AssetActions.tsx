import { assetApi, type Asset, type ListedAsset } from '@kontor/contracts/assets';
import { ActionIcon, Button, Menu } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { MovementDialog } from '../movements/MovementDialog.tsx';
import { useTexts } from './texts.ts';

interface Props {
  asset: Asset;
  hasParts: boolean;
  hasLeft: boolean | undefined;
  mayChange: boolean;
}

export function AssetActions({ asset, hasParts, hasLeft, mayChange }: Props): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const [moving, { open, close }] = useDisclosure();
  const { data: all = [] } = useList(assetApi.list);
  const at = all.findIndex(({ id }) => id === asset.id);
  const steps = [
    ['previous', all[at - 1], IconChevronLeft],
    ['next', all[at + 1], IconChevronRight],
  ] as const;
  const items = [
    [
      'card',
      `reports/asset-card?${new URLSearchParams({ fromNumber: asset.number, toNumber: asset.number })}`,
      true,
    ],
    ['copy', `assets/new?copy=${asset.id}`, can('assets:write')],
    ['addPart', `assets/new?main=${asset.id}`, can('assets:write') && !asset.mainId],
  ] as const;
  return (
    <>
      {steps.map(
        ([name, other, Icon]) =>
          other && (
            <ActionIcon
              key={name}
              variant="default"
              component={Link}
              to={pathTo(`assets/${other.id}`)}
              aria-label={t(name)}
            >
              <Icon size={14} />
            </ActionIcon>
          ),
      )}
      <Menu>
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={14} />}>
            {t('moreActions')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {items.map(
            ([name, path, isOffered]) =>
              isOffered && (
                <Menu.Item key={name} component={Link} to={pathTo(path)}>
                  {t(name)}
                </Menu.Item>
              ),
          )}
        </Menu.Dropdown>
      </Menu>
      {mayChange && !hasLeft && (
        <>
          <Button
            variant="default"
            component={Link}
            to={pathTo(`asset-sales/new?asset=${asset.id}`)}
          >
            {t('sell')}
          </Button>
          <Button onClick={open}>{t('move')}</Button>
        </>
      )}
      {moving && <MovementDialog asset={asset} hasParts={hasParts} onClose={close} />}
    </>
  );
}

/** Leads to its voucher, its main asset and its sub-assets. */
export function AssetRelatives({
  asset,
  parts,
}: {
  asset: Asset;
  parts: readonly ListedAsset[];
}): ReactNode {
  const t = useTexts();
  const links = [
    { target: 'voucher', key: asset.voucherId, text: t('voucher') },
    { target: 'asset', key: asset.mainId, text: t('main') },
    ...parts.map(({ id, number, name }) => ({
      target: 'asset',
      key: id,
      text: `${number} ${name}`,
    })),
  ].flatMap(({ key, ...link }) => (key ? { ...link, key } : []));
  return links.map(({ text, ...to }, index) => (
    <Fragment key={to.key}>
      {index > 0 && ' · '}
      <RecordLink to={to}>{text}</RecordLink>
    </Fragment>
  ));
}
