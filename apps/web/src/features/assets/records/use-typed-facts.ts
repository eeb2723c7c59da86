import { assetFacts } from '@kontor/contracts/assets';
import { factsIn, type AssetFacts, type Book } from '@kontor/domain/assets';
import { useCompany } from '#ui/company';
import { blanksAs } from '#ui/form';
import { bodyOf, type AssetForm } from './values.ts';

/** The facts of one book, once cost and date can be read. */
export function useTypedFacts(form: AssetForm, book: Book): AssetFacts | undefined {
  const { country } = useCompany().company;
  const { data } = assetFacts.safeParse(blanksAs(undefined, bodyOf(form.values)));
  return data && factsIn(data, book, country);
}
