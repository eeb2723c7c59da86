import type { Right } from '@kontor/contracts/endpoint';
import { searchApi, type SearchHit } from '@kontor/contracts/platform';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { route, type Route } from '#platform/http';

export interface SearchTerm {
  readonly text: string;
  /** A Prisma filter for a column that contains the text, in any case. */
  readonly anywhere: { contains: string; mode: 'insensitive' };
  readonly take: number;
}

export interface Search {
  readonly right: Right;
  find(context: Context, term: SearchTerm): Promise<SearchHit[]>;
}

const HITS_OF_EACH_KIND = 6;

export function searchRoutes(searches: readonly Search[]): Route[] {
  return [
    route(searchApi.find, async (context, { query: { search: text, ...page } }) => {
      const contains = text.replace(/[\\%_]/g, '\\$&');
      const anywhere = { contains, mode: 'insensitive' } as const;
      const hits: SearchHit[] = [];
      for (const search of searches.filter(({ right }) => context.rights.includes(right))) {
        hits.push(...(await search.find(context, { text, anywhere, take: HITS_OF_EACH_KIND })));
      }
      return pageAmong(hits, page);
    }),
  ];
}
