import { ASSET_FIELD_LABELS } from '@kontor/contracts/assets';
import type { Book } from '@kontor/domain/assets';
import type { UseFormReturnType } from '@mantine/form';
import { useFormat } from '#ui/texts';
import type { AssetValues } from './values.ts';

export type AssetForm = UseFormReturnType<AssetValues>;
type InputProps = ReturnType<AssetForm['getInputProps']> & { label: string };

/** The label and the input's props for a field of the asset or, with `book`, of a valuation. */
export function useField(
  form: AssetForm,
  book?: Book,
): (name: keyof typeof ASSET_FIELD_LABELS, type?: 'checkbox') => InputProps {
  const format = useFormat();
  return (name, type) => ({
    label: format.word(ASSET_FIELD_LABELS[name]),
    ...form.getInputProps(book ? `${book}.${name}` : name, { type }),
  });
}
