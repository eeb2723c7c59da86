// Backups know no table by name but a few: they follow the database's catalogue, so they work
// at every version of the schema.

export * from './folder.ts';
export * from './restore.ts';
export * from './routes.ts';
export * from './write.ts';
