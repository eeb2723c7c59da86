import {
  importApi,
  importOptions,
  type ImportOptions,
  type ImportPreview,
} from '@kontor/contracts/exchange';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { call, Refusal, useInCompany } from '#ui/api';
import { useLanguage } from '#ui/texts';

/** Sends the file again whenever a decision changes, since the server keeps nothing of it. */
export function usePreview(file: File, options: ImportOptions): UseQueryResult<ImportPreview> {
  const inCompany = useInCompany();
  const ask = (format: string | undefined): Promise<ImportPreview> => {
    const query = importOptions.encode({ ...options, format });
    return call(importApi.preview, inCompany({ query, body: file }), 'validated');
  };
  return useQuery({
    queryKey: [importApi.preview.path, file.name, file.lastModified, options, useLanguage()],
    queryFn: () =>
      ask(options.format).catch((error: unknown) => {
        // A list's import button only suggests a format: DATEV partners are welcome there too.
        const differs = error instanceof Refusal && error.problem.code === 'import-format-differs';
        if (differs) return ask(undefined);
        throw error;
      }),
    placeholderData: keepPreviousData,
    // Neither a refresh of the screen nor a return to the window should upload the file anew.
    staleTime: 'static',
    gcTime: 0,
  });
}
