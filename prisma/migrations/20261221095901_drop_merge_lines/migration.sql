-- AlterTable
ALTER TABLE "Establishment" DROP COLUMN "mergeLines";
