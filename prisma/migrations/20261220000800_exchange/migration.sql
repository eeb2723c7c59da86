CREATE TABLE "Import" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "format" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fingerprint" TEXT,
    "importedCount" INTEGER NOT NULL,
    "unchangedCount" INTEGER NOT NULL,
    "leftOutCount" INTEGER NOT NULL,
    "leftOutRows" TEXT NOT NULL,
    "reasons" JSONB NOT NULL,
    "links" JSONB NOT NULL,
    "batchId" UUID,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Import_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "TaxKeyMapping" (
    "companyId" UUID NOT NULL,
    "format" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "taxCode" TEXT,

    CONSTRAINT "TaxKeyMapping_pkey" PRIMARY KEY ("companyId","format","key")
);

CREATE TABLE "ColumnMapping" (
    "companyId" UUID NOT NULL,
    "format" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "columns" JSONB NOT NULL,
    "usedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ColumnMapping_pkey" PRIMARY KEY ("companyId","format","key")
);

CREATE TABLE "IncomingInvoice" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "isCreditNote" BOOLEAN NOT NULL,
    "seller" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "currency" TEXT NOT NULL,
    "gross" DECIMAL(18,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IncomingInvoice_pkey" PRIMARY KEY ("companyId","id")
);

CREATE UNIQUE INDEX "Import_companyId_format_fingerprint_key" ON "Import"("companyId", "format", "fingerprint");
CREATE UNIQUE INDEX "IncomingInvoice_companyId_sha256_key" ON "IncomingInvoice"("companyId", "sha256");

ALTER TABLE "Import" ADD CONSTRAINT "Import_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Import" ADD CONSTRAINT "Import_companyId_batchId_fkey" FOREIGN KEY ("companyId", "batchId") REFERENCES "Batch"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "TaxKeyMapping" ADD CONSTRAINT "TaxKeyMapping_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ColumnMapping" ADD CONSTRAINT "ColumnMapping_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "IncomingInvoice" ADD CONSTRAINT "IncomingInvoice_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company('Import', 'TaxKeyMapping', 'ColumnMapping', 'IncomingInvoice');

CALL log_changes('Import', 'import', 'id');
CALL log_changes('TaxKeyMapping', 'tax-key', 'key');
CALL log_changes('IncomingInvoice', 'e-invoice', 'id');
