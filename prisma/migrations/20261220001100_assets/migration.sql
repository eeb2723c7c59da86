-- CreateEnum
CREATE TYPE "Book" AS ENUM ('tax', 'commercial');

-- CreateTable
CREATE TABLE "AssetSettings" (
    "companyId" UUID NOT NULL,
    "postedBook" "Book" NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "AssetSettings_pkey" PRIMARY KEY ("companyId")
);

-- CreateTable
CREATE TABLE "Asset" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "assetClass" TEXT NOT NULL,
    "cost" DECIMAL(18,2) NOT NULL,
    "quantity" INTEGER NOT NULL,
    "acquired" DATE NOT NULL,
    "inService" DATE,
    "completed" DATE,
    "priorUseYears" DECIMAL(19,16),
    "account" TEXT NOT NULL,
    "expenseAccount" TEXT NOT NULL,
    "specialAccount" TEXT,
    "accumulatedAccount" TEXT,
    "supplier" TEXT,
    "invoiceNumber" TEXT,
    "serialNumber" TEXT,
    "note" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Asset_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "AssetValuation" (
    "companyId" UUID NOT NULL,
    "assetId" UUID NOT NULL,
    "book" "Book" NOT NULL,
    "method" TEXT NOT NULL,
    "lifeYears" DECIMAL(19,16),
    "ratePercent" DECIMAL(19,16),
    "switchToLinear" BOOLEAN NOT NULL,
    "firstYearRule" TEXT NOT NULL,
    "disposalRule" TEXT NOT NULL,
    "memoValue" DECIMAL(18,2),
    "stopValue" DECIMAL(18,2),
    "scrapValue" DECIMAL(18,2),
    "investmentDeduction" DECIMAL(18,2),
    "specialPercentByYear" TEXT,

    CONSTRAINT "AssetValuation_pkey" PRIMARY KEY ("companyId","assetId","book")
);

-- CreateTable
CREATE TABLE "DepreciationRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "book" "Book" NOT NULL,
    "total" DECIMAL(18,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "undoneAt" TIMESTAMPTZ(3),

    CONSTRAINT "DepreciationRun_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "DepreciationPosting" (
    "companyId" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "assetId" UUID NOT NULL,
    "debitAccount" TEXT NOT NULL,
    "creditAccount" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "DepreciationPosting_pkey" PRIMARY KEY ("companyId","runId","assetId","debitAccount","creditAccount")
);

-- CreateIndex
CREATE UNIQUE INDEX "Asset_companyId_number_key" ON "Asset"("companyId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "DepreciationRun_companyId_month_sequence_key" ON "DepreciationRun"("companyId", "month", "sequence");

-- CreateIndex
CREATE INDEX "DepreciationPosting_companyId_assetId_idx" ON "DepreciationPosting"("companyId", "assetId");

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_expenseAccount_fkey" FOREIGN KEY ("companyId", "expenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssetValuation" ADD CONSTRAINT "AssetValuation_companyId_assetId_fkey" FOREIGN KEY ("companyId", "assetId") REFERENCES "Asset"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DepreciationRun" ADD CONSTRAINT "DepreciationRun_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DepreciationPosting" ADD CONSTRAINT "DepreciationPosting_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "DepreciationRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DepreciationPosting" ADD CONSTRAINT "DepreciationPosting_companyId_assetId_fkey" FOREIGN KEY ("companyId", "assetId") REFERENCES "Asset"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'AssetSettings', 'Asset', 'AssetValuation', 'DepreciationRun', 'DepreciationPosting'
);
CALL log_changes('AssetSettings', 'asset-settings', 'companyId');
CALL log_changes('Asset', 'asset', 'id');
CALL log_changes('AssetValuation', 'asset', 'assetId', $$ROW.book = 'tax'$$);
CALL log_changes('AssetValuation', 'asset-commercial', 'assetId', $$ROW.book = 'commercial'$$);
CALL log_changes('DepreciationRun', 'depreciation-run', 'id');
