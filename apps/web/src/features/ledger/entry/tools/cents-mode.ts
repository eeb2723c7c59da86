import { useLocalStorage } from '@mantine/hooks';
import { useCompany } from '#ui/company';

/** Some bookkeepers type amounts with no decimal mark: the last two digits are the cents. */
export function useCentsMode(): [inCents: boolean, set: (inCents: boolean) => void] {
  const key = `kontor.cents.${useCompany().user.id}`;
  const [inCents, set] = useLocalStorage({
    key,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  return [inCents, set];
}
