CREATE TABLE "VatSettings" (
    "companyId" UUID NOT NULL,
    "interval" TEXT NOT NULL,
    "salesListInterval" TEXT NOT NULL,
    "extended" BOOLEAN NOT NULL,
    "onReceiptFrom" TEXT,
    "onReceiptTo" TEXT,
    "inputOnPayment" BOOLEAN NOT NULL,
    "exemption" TEXT,
    "roundingAccount" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "VatSettings_pkey" PRIMARY KEY ("companyId")
);

CREATE TABLE "TaxFiling" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "figures" JSONB NOT NULL,
    "amount" DECIMAL(22,2) NOT NULL,
    "dueDate" DATE NOT NULL,
    "voucherId" UUID,
    "fileIds" UUID[],
    "filedBy" TEXT NOT NULL,
    "filedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TaxFiling_pkey" PRIMARY KEY ("companyId","id")
);

CREATE UNIQUE INDEX "TaxFiling_companyId_kind_period_sequence_key" ON "TaxFiling"("companyId", "kind", "period", "sequence");

CALL isolate_by_company('VatSettings', 'TaxFiling');

CREATE TRIGGER keep_filed BEFORE UPDATE OR DELETE ON "TaxFiling"
  FOR EACH ROW EXECUTE FUNCTION refuse('a filing is corrected by another, not changed');

CALL log_changes('VatSettings', 'vat-settings', 'companyId');
CALL log_changes('TaxFiling', 'tax-filing', 'id');
