ALTER TABLE "Partner" ADD COLUMN "factoringNumber" TEXT;

ALTER TABLE "VoucherType" ADD COLUMN "serviceDateFixed" BOOLEAN NOT NULL DEFAULT false;
