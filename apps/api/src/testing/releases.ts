import path from 'node:path';

export const RELEASES = path.resolve(import.meta.dirname, '../../releases');

/** The administrator of every recorded backup. */
export const RECORDED_USER = {
  name: 'Admin',
  email: 'release@example.com',
  password: 'recorded for upgrades',
};
