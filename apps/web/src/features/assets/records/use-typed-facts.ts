import { assetFacts } from '@kontor/contracts/assets';
import { factsIn, type AssetFacts, type Book } from '@kontor/domain/assets';
import { blanksAs } from '#ui/form';
import { useHolder } from '../plan/use-holder.ts';
import { bodyOf, type AssetForm } from './values.ts';

/** The facts of one book, once cost and date can be read. */
export function useTypedFacts(form: AssetForm, book: Book): AssetFacts | undefined {
  const holder = useHolder();
  const { data } = assetFacts.safeParse(blanksAs(undefined, bodyOf(form.values)));
  return data && factsIn(data, book, holder);
}
