import type { Country } from '@kontor/domain/identifiers';
import type { ChangeSubject } from '#platform/changes';
import type { Route } from '#platform/http';
import type { Importer } from '#platform/imports';
import type { JobDefinition } from '#platform/jobs';
import type { Report } from '#platform/reports';
import type { Search } from '#platform/search';

/** What a module adds to the server. */
export interface Module {
  /** Its reports are offered only to companies of this country. */
  readonly country?: Country;
  readonly routes: readonly Route[];
  readonly reports?: readonly Report[];
  readonly jobs?: readonly JobDefinition[];
  readonly importers?: readonly Importer[];
  readonly changeSubjects?: readonly ChangeSubject[];
  readonly searches?: readonly Search[];
}
