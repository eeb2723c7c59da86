// An OpenAPI document as one line for each thing that a program may rely on.

import type { Json } from './client.ts';

/** For each route, its parameters and fields. `!` marks those that a request must have. */
export function surfaceOf(document: Json): Record<string, string> {
  const routes = Object.entries<Json>(document.paths).flatMap(([path, methods]) =>
    Object.entries<Json>(methods).map(([method, operation]) => {
      const { parameters = [], requestBody, responses } = operation;
      const query = parameters
        .filter((parameter: Json) => parameter.in === 'query')
        .map(({ name, required }: Json) => `?${name}${required ? '!' : ''}`);
      const [status, answer] =
        Object.entries<Json>(responses).find(([code]) => code.startsWith('2')) ?? [];
      const fields = [
        ...query,
        ...fieldsOf(document, jsonSchemaOf(requestBody), '<', true),
        status,
        ...fieldsOf(document, jsonSchemaOf(answer), '>', false),
        ...fieldsOf(document, operation['x-job-result'], '>>', false),
      ];
      return [`${method.toUpperCase()} ${path}`, [...new Set(fields)].join(' ')] as const;
    }),
  );
  return Object.fromEntries(routes.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What would break a program that was written against `released`. */
export function breaksOf(
  released: Record<string, string>,
  current: Record<string, string>,
): string[] {
  return Object.entries(released).flatMap(([route, text]) => {
    const now = current[route]?.split(' ');
    if (!now) return `${route} is gone`;
    const then = text.split(' ');
    const bare = (field: string): string => field.replace(/!$/, '');
    const hadParent = (field: string): boolean =>
      !field.includes('.') || then.map(bare).includes(field.slice(0, field.lastIndexOf('.')));
    return [
      ...then
        .filter((field) => !now.map(bare).includes(bare(field)))
        .map((field) => `${route}: ${bare(field)} is gone`),
      ...now
        .filter((field) => field.endsWith('!') && !then.includes(field) && hadParent(field))
        .map((field) => `${route}: ${bare(field)} has become required`),
    ];
  });
}

function jsonSchemaOf(message: Json): Json {
  return message?.content?.['application/json']?.schema;
}

/** A schema that contains itself is followed once. */
function fieldsOf(
  document: Json,
  schema: Json,
  prefix: string,
  marks: boolean,
  within: string[] = [],
): string[] {
  if (!schema || within.includes(schema.$ref)) return [];
  if (schema.$ref) {
    const named = document.components.schemas[schema.$ref.split('/').at(-1)];
    return fieldsOf(document, named, prefix, marks, [...within, schema.$ref]);
  }
  const inner = [schema.items, ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [])];
  return [
    ...inner.flatMap((each) => fieldsOf(document, each, prefix, marks, within)),
    ...Object.entries<Json>(schema.properties ?? {}).flatMap(([name, property]) => [
      `${prefix}${name}${marks && schema.required?.includes(name) ? '!' : ''}`,
      ...fieldsOf(document, property, `${prefix}${name}.`, marks, within),
    ]),
  ];
}
