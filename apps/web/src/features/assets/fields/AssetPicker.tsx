import { assetApi } from '@kontor/contracts/assets';
import { useState, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { Picker, type FieldProps } from '#ui/inputs';

/** Takes a number or part of a name, and holds the asset's id. */
export function AssetPicker({ value, onChange, ...props }: FieldProps): ReactNode {
  const { data: assets = [] } = useList(assetApi.list);
  const [typed, setTyped] = useState('');
  const options = assets
    .filter(({ disposed }) => !disposed)
    .map(({ number, name, searchTerm }) => ({ value: number, label: name, alias: searchTerm }));
  return (
    <Picker
      {...props}
      options={options}
      value={assets.find(({ id }) => id === value)?.number ?? typed}
      onChange={(number) => {
        const asset = assets.find((one) => one.number === number);
        setTyped(asset ? '' : number);
        onChange(asset?.id ?? '');
      }}
    />
  );
}
