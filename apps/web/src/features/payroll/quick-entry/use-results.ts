import { validate } from '@kontor/contracts/endpoint';
import { quickEntryApi, type QuickResult } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { useDebouncedValue } from '@mantine/hooks';
import { useApi } from '#ui/api';
import { blanksAs, type FormValues } from '#ui/form';

const TYPING_PAUSE_MS = 300;

/** What each line comes to, once it is complete and typing has paused. */
export function useResults(
  month: Month,
  lines: readonly FormValues[],
): (QuickResult | undefined)[] {
  const [typed] = useDebouncedValue(lines, TYPING_PAUSE_MS);
  const complete = typed.flatMap((line) => {
    const { value } = validate(quickEntryApi.preview.body, blanksAs(null, { lines: [line] }));
    return value?.lines.map((sent) => ({ sent, key: JSON.stringify(line) })) ?? [];
  });
  const { data } = useApi(
    quickEntryApi.preview,
    { params: { month }, body: { lines: complete.map(({ sent }) => sent) } },
    { enabled: complete.length > 0 },
  );
  const results = new Map(complete.map(({ key }, at) => [key, data?.lines[at]]));
  return lines.map((line) => results.get(JSON.stringify(line)));
}
