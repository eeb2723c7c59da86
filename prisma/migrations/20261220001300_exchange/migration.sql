-- CreateTable
CREATE TABLE "Import" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "batchId" UUID,

    CONSTRAINT "Import_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "TaxKeyMapping" (
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "taxCode" TEXT,

    CONSTRAINT "TaxKeyMapping_pkey" PRIMARY KEY ("companyId","key")
);

-- AddForeignKey
ALTER TABLE "Import" ADD CONSTRAINT "Import_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Import" ADD CONSTRAINT "Import_companyId_batchId_fkey" FOREIGN KEY ("companyId", "batchId") REFERENCES "Batch"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxKeyMapping" ADD CONSTRAINT "TaxKeyMapping_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_company('Import', 'TaxKeyMapping');
