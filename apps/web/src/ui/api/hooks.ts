import type { Answer, Endpoint, Page } from '@kontor/contracts/endpoint';
import { notifications } from '@mantine/notifications';
import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useParams } from 'react-router';
import { useLanguage } from '#ui/texts';
import { call, send, type AnyCall, type Call } from './call.ts';
import { refresh } from './query-client.ts';

export type ItemOf<Of extends Endpoint> = Answer<Of> extends Page<infer Item> ? Item : never;

interface ReadOptions {
  readonly enabled?: boolean;
  /** Shows the former answer until the new one is there, as a live preview should. */
  readonly keepPrevious?: boolean;
}

/** Adds the company of the current address to a call. */
export function useInCompany(): (request?: AnyCall) => AnyCall {
  const { companyId } = useParams();
  return (request) => ({ ...request, params: { companyId, ...request?.params } });
}

/** Reads from a route. It may be a POST that stores nothing, such as a calculator. */
export function useApi<Of extends Endpoint>(
  endpoint: Of,
  request?: Call<Of>,
  { enabled, keepPrevious }: ReadOptions = {},
): UseQueryResult<Answer<Of>> {
  const whole = useInCompany()(request);
  return useQuery({
    queryKey: [endpoint.path, whole, useLanguage()],
    queryFn: () => call(endpoint, whole, 'validated'),
    enabled,
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
}

/** Every item of a list, however many pages it has. */
export async function fetchAll<Of extends Endpoint>(
  endpoint: Of,
  request: AnyCall,
): Promise<ItemOf<Of>[]> {
  const items: ItemOf<Of>[] = [];
  let cursor: string | undefined;
  do {
    const query = { ...Object(request.query), cursor };
    const page: Page<ItemOf<Of>> = await (await send(endpoint, { ...request, query })).json();
    items.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return items;
}

export function useList<Of extends Endpoint>(
  endpoint: Of,
  request?: Call<Of>,
  { enabled }: ReadOptions = {},
): UseQueryResult<ItemOf<Of>[]> {
  const whole = useInCompany()(request);
  return useQuery({
    queryKey: [endpoint.path, whole, useLanguage(), 'all'],
    queryFn: () => fetchAll(endpoint, whole),
    enabled,
  });
}

export type Pages<Of extends Endpoint> = UseInfiniteQueryResult<InfiniteData<Answer<Of>>> & {
  /** For a table's `onEndReached`. */
  readonly loadMore: () => void;
};

/** A long list, fetched page by page as the user scrolls. */
export function usePages<Of extends Endpoint>(
  endpoint: Of,
  request?: Call<Of>,
  { enabled }: ReadOptions = {},
): Pages<Of> {
  const whole = useInCompany()(request);
  const result = useInfiniteQuery({
    queryKey: [endpoint.path, whole, useLanguage(), 'pages'],
    queryFn: ({ pageParam }) => {
      const query = { ...Object(whole.query), cursor: pageParam || undefined };
      return call(endpoint, { ...whole, query }, 'validated');
    },
    initialPageParam: '',
    getNextPageParam: (page): string | null => Object(page).nextCursor,
    enabled,
  });
  const loadMore = (): void => {
    if (result.hasNextPage && !result.isFetching) void result.fetchNextPage();
  };
  return { ...result, loadMore };
}

export function showRefusal(error: Error): void {
  notifications.show({
    color: 'red',
    message: error.message,
    autoClose: 10_000,
    withCloseButton: false,
  });
}

export function showDone(message: string): void {
  notifications.show({ message, role: 'status', withCloseButton: false });
}

/** Writes through a route from a button. Then the screen is refreshed, or the refusal shown. */
export function useAction<Of extends Endpoint>(
  endpoint: Of,
  onDone?: (answer: Answer<Of>) => void,
): UseMutationResult<Answer<Of>, Error, Call<Of>> {
  const inCompany = useInCompany();
  return useMutation({
    mutationFn: (request: Call<Of>) => call(endpoint, inCompany(request), 'validated'),
    onError: showRefusal,
    // First `onDone`, which may leave a screen whose record is gone.
    onSuccess: (answer) => {
      onDone?.(answer);
      return refresh();
    },
  });
}

/** Saves a route's file. Unlike a plain link, it sends the language and shows a refusal. */
export function useDownload<Of extends Endpoint>(
  endpoint: Of,
): UseMutationResult<void, Error, Call<Of>> {
  const inCompany = useInCompany();
  return useMutation({
    async mutationFn(request: Call<Of>) {
      const response = await send(endpoint, inCompany(request));
      const [, name = ''] =
        /filename\*=UTF-8''(.+)/.exec(response.headers.get('content-disposition') ?? '') ?? [];
      const link = document.createElement('a');
      link.href = URL.createObjectURL(await response.blob());
      link.download = decodeURIComponent(name);
      link.click();
      URL.revokeObjectURL(link.href);
    },
    onError: showRefusal,
  });
}
