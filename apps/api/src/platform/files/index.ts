// Generated files are stored once and handed out byte for byte.

import { createHash } from 'node:crypto';
import { RIGHTS, type Right } from '@kontor/contracts/endpoint';
import { FILE_KINDS, fileApi, type FileKind, type StoredFile } from '@kontor/contracts/platform';
import type { Language, Wording } from '@kontor/domain/wording';
import { requireRight, type Context } from '#platform/context';
import { idCursor, readChoice, readWording, toPage } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import type { File } from '#prisma';

export interface NewFile {
  readonly kind: FileKind;
  readonly name: string;
  readonly description: Wording;
  readonly mediaType: string;
  /** Without this right, a user sees neither the file nor its name. */
  readonly right: Right;
  readonly content: Uint8Array;
}

export const fileRoutes = [
  route(fileApi.list, async ({ db, companyId, rights, language }, { query }) => {
    const files = await db.file.findMany({
      where: {
        companyId,
        kind: query.kind,
        right: { in: [...rights] },
        id: { lt: idCursor(query) },
      },
      omit: { content: true },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    const items = files.map((file) => toStoredFile(file, language));
    return toPage(items, query, ({ id }) => id);
  }),

  route(fileApi.content, async (context, { params }) => {
    const { db, companyId } = context;
    const file = found(await db.file.findFirst({ where: { companyId, id: params.fileId } }));
    requireRight(context, readChoice(RIGHTS, file.right));
    return new Download(file.name, file.mediaType, file.content);
  }),
];

export async function storeFile(context: Context, file: NewFile): Promise<StoredFile> {
  const { db, companyId, language } = context;
  const stored = await db.file.create({
    data: {
      ...file,
      companyId,
      content: new Uint8Array(file.content),
      size: file.content.length,
      sha256: createHash('sha256').update(file.content).digest('hex'),
    },
    omit: { content: true },
  });
  return toStoredFile(stored, language);
}

export function toStoredFile(file: Omit<File, 'content'>, language: Language): StoredFile {
  return {
    id: file.id,
    kind: readChoice(FILE_KINDS, file.kind),
    name: file.name,
    description: readWording(file.description)[language],
    size: file.size,
    sha256: file.sha256,
    createdAt: file.createdAt.toISOString(),
  };
}
