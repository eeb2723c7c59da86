import { createHash } from 'node:crypto';
import { employeePhotoApi } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { checkDeleted, found } from '#platform/errors';
import { Download, route } from '#platform/http';
import { getEmployee } from './records.ts';

/** A picture's type is told by its first bytes. */
const STARTS = { jpeg: 'ffd8ff', png: '89504e470d0a' };

const noPicture = defineError('photo-kind-unknown', () => ({
  de: 'Als Foto lassen sich JPEG und PNG ablegen. Diese Datei ist keines von beiden.',
  en: 'A photo can be a JPEG or a PNG. This file is neither.',
}));

export const photoRoutes = [
  route(employeePhotoApi.get, async (context, { params }) => {
    const { db, companyId } = context;
    const { id: employeeId, number } = await getEmployee(context, params.employeeId);
    const { format, content } = found(
      await db.employeePhoto.findFirst({ where: { companyId, employeeId } }),
    );
    return new Download(`${number}.${format}`, `image/${format}`, content);
  }),

  route(employeePhotoApi.set, async (context, { params, body }) => {
    const { db, companyId } = context;
    const { id: employeeId } = await getEmployee(context, params.employeeId);
    const start = body.toString('hex', 0, 8);
    const [format] = Object.entries(STARTS).find(([, each]) => start.startsWith(each)) ?? [];
    if (!format) throw noPicture();
    const sha256 = createHash('sha256').update(body).digest('hex');
    const photo = { format, sha256, content: new Uint8Array(body) };
    await db.employeePhoto.upsert({
      where: { companyId_employeeId: { companyId, employeeId } },
      create: { ...photo, companyId, employeeId },
      update: photo,
      select: { employeeId: true },
    });
  }),

  route(employeePhotoApi.remove, async (context, { params }) => {
    const { db, companyId } = context;
    const { id: employeeId } = await getEmployee(context, params.employeeId);
    checkDeleted(await db.employeePhoto.deleteMany({ where: { companyId, employeeId } }));
  }),
];

export async function findPhotoDigest(
  { db, companyId }: Context,
  employeeId: string,
): Promise<string | null> {
  const photo = await db.employeePhoto.findFirst({
    where: { companyId, employeeId },
    select: { sha256: true },
  });
  return photo?.sha256 ?? null;
}
