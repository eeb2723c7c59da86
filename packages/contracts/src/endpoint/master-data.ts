import type { z } from 'zod';
import { pageOf, pageQuery } from './lists.ts';
import type { Right } from './rights.ts';

interface MasterData<Path, Key, Item, Create, Update> {
  /** The list's path; a record's path adds `/:key`. */
  path: Path;
  key: Key;
  /** For the summaries, such as `['a partner', 'partners']`. */
  noun: readonly [one: string, many: string];
  read: Right;
  write: Right;
  item: Item;
  create: Create;
  update: Update;
}

interface Route<Method, Path> {
  method: Method;
  path: Path;
  summary: string;
  access: Right;
}

export interface MasterDataApi<
  Path extends string = string,
  Key extends string = string,
  Item extends z.ZodType = z.ZodType,
  Create = z.ZodType,
  Update = z.ZodType,
> {
  key: Key;
  list: Route<'GET', Path> & { query: typeof pageQuery; response: ReturnType<typeof pageOf<Item>> };
  create: Route<'POST', Path> & { body: Create; response: Item; status: 201 };
  get: Route<'GET', `${Path}/:${Key}`> & { response: Item };
  update: Route<'PATCH', `${Path}/:${Key}`> & { body: Update; response: Item };
  remove: Route<'DELETE', `${Path}/:${Key}`>;
}

/** The five routes that every kind of master data has. */
export function masterData<
  Path extends string,
  Key extends string,
  Item extends z.ZodType,
  Create extends z.ZodType,
  Update extends z.ZodType,
>(
  definition: MasterData<Path, Key, Item, Create, Update>,
): MasterDataApi<Path, Key, Item, Create, Update> {
  const { path, key, noun, read, write, item } = definition;
  const [one, many] = noun;
  const recordPath = `${path}/:${key}` as const;
  return {
    key,
    list: {
      method: 'GET',
      path,
      summary: `List the ${many}`,
      access: read,
      query: pageQuery,
      response: pageOf(item),
    },
    create: {
      method: 'POST',
      path,
      summary: `Create ${one}`,
      access: write,
      body: definition.create,
      response: item,
      status: 201,
    },
    get: { method: 'GET', path: recordPath, summary: `Read ${one}`, access: read, response: item },
    update: {
      method: 'PATCH',
      path: recordPath,
      summary: `Change ${one}; fields left out stay as they are`,
      access: write,
      body: definition.update,
      response: item,
    },
    remove: {
      method: 'DELETE',
      path: recordPath,
      summary: `Delete ${one} that nothing refers to`,
      access: write,
    },
  };
}
