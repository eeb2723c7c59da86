CREATE TYPE "Book" AS ENUM ('tax', 'commercial');

CREATE TABLE "AssetSettings" (
    "companyId" UUID NOT NULL,
    "postedBook" "Book" NOT NULL,
    "firstYearRule" TEXT NOT NULL,
    "disposalRule" TEXT NOT NULL,
    "rounding" TEXT NOT NULL,
    "memoValue" DECIMAL(18,2),
    "deductsInBothBooks" BOOLEAN NOT NULL,
    "transfersProRata" BOOLEAN NOT NULL,
    "numberByAccount" BOOLEAN NOT NULL,
    "subDigits" INTEGER NOT NULL,
    "assessedFloorPercent" DECIMAL(7,4) NOT NULL,
    "postingText" TEXT,
    "specialAccount" TEXT,
    "unscheduledAccount" TEXT,
    "gainRevenueAccount" TEXT,
    "lossRevenueAccount" TEXT,
    "gainValueAccount" TEXT,
    "lossValueAccount" TEXT,
    "writeUpAccount" TEXT,
    "imputedAccount" TEXT,
    "reserveAccount" TEXT,
    "reserveAllocationAccount" TEXT,
    "reserveReleaseAccount" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "AssetSettings_pkey" PRIMARY KEY ("companyId")
);

CREATE TABLE "AssetLawValue" (
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "from" DATE NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "AssetLawValue_pkey" PRIMARY KEY ("companyId","key","from")
);

CREATE TABLE "AssetGroup" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "assetClass" TEXT NOT NULL DEFAULT 'movable',
    "account" TEXT NOT NULL,
    "expenseAccount" TEXT,
    "accumulatedAccount" TEXT,
    "method" TEXT NOT NULL DEFAULT 'linear',
    "lifeYears" DECIMAL(19,16),
    "commercialLifeYears" DECIMAL(19,16),
    "imputedLifeYears" DECIMAL(19,16),
    "steps" TEXT,
    "costCentre" TEXT,
    "firstYearRule" TEXT,
    "disposalRule" TEXT,
    "costObject" TEXT,
    "gainRevenueAccount" TEXT,
    "lossRevenueAccount" TEXT,
    "gainValueAccount" TEXT,
    "lossValueAccount" TEXT,
    "ratePercent" DECIMAL(19,16),
    "acquisitionIndex" DECIMAL(19,16),
    "replacementIndex" DECIMAL(19,16),
    "version" INTEGER NOT NULL DEFAULT 1,
    "customFields" JSONB NOT NULL DEFAULT '[]',
    "otherBookAccount" TEXT,
    "specialPercentByYear" TEXT,

    CONSTRAINT "AssetGroup_pkey" PRIMARY KEY ("companyId","code")
);

CREATE TABLE "Asset" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "mainId" UUID,
    "name" TEXT NOT NULL,
    "searchTerm" TEXT,
    "groupCode" TEXT,
    "active" BOOLEAN NOT NULL,
    "restricted" BOOLEAN NOT NULL,
    "assetClass" TEXT NOT NULL,
    "cost" DECIMAL(18,2) NOT NULL,
    "quantity" INTEGER NOT NULL,
    "acquired" DATE NOT NULL,
    "inService" DATE,
    "completed" DATE,
    "takenOver" DATE,
    "disposedCost" DECIMAL(18,2),
    "priorUseYears" DECIMAL(19,16),
    "rounding" TEXT NOT NULL,
    "eco" BOOLEAN NOT NULL,
    "deductsInBothBooks" BOOLEAN NOT NULL,
    "livingArea" DECIMAL(13,4),
    "permitDate" DATE,
    "firstRegistered" DATE,
    "allowancePercent" DECIMAL(19,16),
    "earlyPercent" DECIMAL(19,16),
    "earlyReserve" DECIMAL(18,2),
    "hiddenReserve" DECIMAL(18,2),
    "listPrice" DECIMAL(18,2),
    "leasePrice" DECIMAL(18,2),
    "leaseResidual" DECIMAL(18,2),
    "leaseMonths" INTEGER,
    "assessedValue" DECIMAL(18,2),
    "imputedLifeYears" DECIMAL(19,16),
    "acquisitionIndex" DECIMAL(19,16),
    "replacementIndex" DECIMAL(19,16),
    "account" TEXT NOT NULL,
    "expenseAccount" TEXT NOT NULL,
    "accumulatedAccount" TEXT,
    "specialAccount" TEXT,
    "unscheduledAccount" TEXT,
    "gainRevenueAccount" TEXT,
    "lossRevenueAccount" TEXT,
    "gainValueAccount" TEXT,
    "lossValueAccount" TEXT,
    "supplierNumber" TEXT,
    "supplier" TEXT,
    "invoiceNumber" TEXT,
    "invoiceDate" DATE,
    "voucherId" UUID,
    "serialNumber" TEXT,
    "note" TEXT,
    "insurer" TEXT,
    "policyNumber" TEXT,
    "inspector" TEXT,
    "inspectionNote" TEXT,
    "maintenanceDate" DATE,
    "maintenanceInterval" TEXT,
    "maintenanceContract" TEXT,
    "financeContract" TEXT,
    "customFields" JSONB NOT NULL,
    "assignments" JSONB NOT NULL,
    "earlier" JSONB NOT NULL,
    "calendar" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "otherBookAccount" TEXT,

    CONSTRAINT "Asset_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "AssetValuation" (
    "companyId" UUID NOT NULL,
    "assetId" UUID NOT NULL,
    "book" "Book" NOT NULL,
    "method" TEXT NOT NULL,
    "lifeYears" DECIMAL(19,16),
    "ratePercent" DECIMAL(19,16),
    "steps" TEXT,
    "annualAmount" DECIMAL(18,2),
    "switchToLinear" BOOLEAN NOT NULL,
    "firstYearRule" TEXT NOT NULL,
    "disposalRule" TEXT NOT NULL,
    "memoValue" DECIMAL(18,2),
    "stopValue" DECIMAL(18,2),
    "scrapValue" DECIMAL(18,2),
    "investmentDeduction" DECIMAL(18,2),
    "specialPercentByYear" TEXT,
    "openingValue" DECIMAL(18,2),
    "remainingYears" DECIMAL(19,16),

    CONSTRAINT "AssetValuation_pkey" PRIMARY KEY ("companyId","assetId","book")
);

CREATE TABLE "AssetMovement" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "eventId" UUID NOT NULL,
    "assetId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "commercialAmount" DECIMAL(18,2),
    "proceeds" DECIMAL(18,2),
    "depreciation" DECIMAL(18,2),
    "accumulated" DECIMAL(18,2),
    "commercialAccumulated" DECIMAL(18,2),
    "start" DATE,
    "account" TEXT,
    "otherAssetId" UUID,
    "text" TEXT,

    CONSTRAINT "AssetMovement_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "AssetYear" (
    "companyId" UUID NOT NULL,
    "assetId" UUID NOT NULL,
    "book" "Book" NOT NULL,
    "start" DATE NOT NULL,
    "end" DATE NOT NULL,
    "openingCost" DECIMAL(18,2) NOT NULL,
    "openingValue" DECIMAL(18,2) NOT NULL,
    "additions" DECIMAL(18,2) NOT NULL,
    "transfers" DECIMAL(18,2) NOT NULL,
    "disposedCost" DECIMAL(18,2) NOT NULL,
    "transferredValue" DECIMAL(18,2) NOT NULL,
    "charge" DECIMAL(18,2) NOT NULL,
    "disposalDepreciation" DECIMAL(18,2) NOT NULL,
    "special" DECIMAL(18,2) NOT NULL,
    "unscheduled" DECIMAL(18,2) NOT NULL,
    "reserveDeduction" DECIMAL(18,2) NOT NULL,
    "writeUp" DECIMAL(18,2) NOT NULL,
    "disposedValue" DECIMAL(18,2) NOT NULL,
    "proceeds" DECIMAL(18,2) NOT NULL,
    "annual" DECIMAL(18,2) NOT NULL,
    "closingCost" DECIMAL(18,2) NOT NULL,
    "closingValue" DECIMAL(18,2) NOT NULL,
    "remainingMonths" DECIMAL(8,2) NOT NULL,
    "lines" JSON NOT NULL,

    CONSTRAINT "AssetYear_pkey" PRIMARY KEY ("companyId","assetId","book","start")
);

CREATE TABLE "DepreciationRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "book" "Book" NOT NULL,
    "total" DECIMAL(18,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "undoneAt" TIMESTAMPTZ(3),

    CONSTRAINT "DepreciationRun_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "AssetPosting" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "runId" UUID,
    "eventId" UUID,
    "assetId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "debitAccount" TEXT NOT NULL,
    "creditAccount" TEXT,
    "branch" TEXT,
    "costCentre" TEXT,
    "costObject" TEXT,
    "amount" DECIMAL(18,2) NOT NULL,
    "reverses" BOOLEAN NOT NULL,

    CONSTRAINT "AssetPosting_pkey" PRIMARY KEY ("companyId","id")
);

CREATE INDEX "Asset_companyId_mainId_idx" ON "Asset"("companyId", "mainId");
CREATE UNIQUE INDEX "Asset_companyId_number_key" ON "Asset"("companyId", "number");
CREATE INDEX "AssetMovement_companyId_assetId_idx" ON "AssetMovement"("companyId", "assetId");
CREATE INDEX "AssetMovement_companyId_eventId_idx" ON "AssetMovement"("companyId", "eventId");
CREATE UNIQUE INDEX "DepreciationRun_companyId_kind_month_sequence_key" ON "DepreciationRun"("companyId", "kind", "month", "sequence");
CREATE INDEX "AssetPosting_companyId_assetId_idx" ON "AssetPosting"("companyId", "assetId");
CREATE INDEX "AssetPosting_companyId_runId_idx" ON "AssetPosting"("companyId", "runId");
CREATE INDEX "AssetPosting_companyId_month_idx" ON "AssetPosting"("companyId", "month");

ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_specialAccount_fkey" FOREIGN KEY ("companyId", "specialAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_unscheduledAccount_fkey" FOREIGN KEY ("companyId", "unscheduledAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_gainRevenueAccount_fkey" FOREIGN KEY ("companyId", "gainRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_lossRevenueAccount_fkey" FOREIGN KEY ("companyId", "lossRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_gainValueAccount_fkey" FOREIGN KEY ("companyId", "gainValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_lossValueAccount_fkey" FOREIGN KEY ("companyId", "lossValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_writeUpAccount_fkey" FOREIGN KEY ("companyId", "writeUpAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_imputedAccount_fkey" FOREIGN KEY ("companyId", "imputedAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_reserveAccount_fkey" FOREIGN KEY ("companyId", "reserveAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_reserveAllocationAccount_fkey" FOREIGN KEY ("companyId", "reserveAllocationAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_reserveReleaseAccount_fkey" FOREIGN KEY ("companyId", "reserveReleaseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_expenseAccount_fkey" FOREIGN KEY ("companyId", "expenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_accumulatedAccount_fkey" FOREIGN KEY ("companyId", "accumulatedAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_gainRevenueAccount_fkey" FOREIGN KEY ("companyId", "gainRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_lossRevenueAccount_fkey" FOREIGN KEY ("companyId", "lossRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_gainValueAccount_fkey" FOREIGN KEY ("companyId", "gainValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_lossValueAccount_fkey" FOREIGN KEY ("companyId", "lossValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetSettings" ADD CONSTRAINT "AssetSettings_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_groupCode_fkey" FOREIGN KEY ("companyId", "groupCode") REFERENCES "AssetGroup"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_mainId_fkey" FOREIGN KEY ("companyId", "mainId") REFERENCES "Asset"("companyId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_expenseAccount_fkey" FOREIGN KEY ("companyId", "expenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_accumulatedAccount_fkey" FOREIGN KEY ("companyId", "accumulatedAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_specialAccount_fkey" FOREIGN KEY ("companyId", "specialAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_unscheduledAccount_fkey" FOREIGN KEY ("companyId", "unscheduledAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_gainRevenueAccount_fkey" FOREIGN KEY ("companyId", "gainRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_lossRevenueAccount_fkey" FOREIGN KEY ("companyId", "lossRevenueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_gainValueAccount_fkey" FOREIGN KEY ("companyId", "gainValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_lossValueAccount_fkey" FOREIGN KEY ("companyId", "lossValueAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_supplierNumber_fkey" FOREIGN KEY ("companyId", "supplierNumber") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetLawValue" ADD CONSTRAINT "AssetLawValue_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetValuation" ADD CONSTRAINT "AssetValuation_companyId_assetId_fkey" FOREIGN KEY ("companyId", "assetId") REFERENCES "Asset"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "AssetMovement" ADD CONSTRAINT "AssetMovement_companyId_assetId_fkey" FOREIGN KEY ("companyId", "assetId") REFERENCES "Asset"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "AssetYear" ADD CONSTRAINT "AssetYear_companyId_assetId_fkey" FOREIGN KEY ("companyId", "assetId") REFERENCES "Asset"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DepreciationRun" ADD CONSTRAINT "DepreciationRun_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetPosting" ADD CONSTRAINT "AssetPosting_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "DepreciationRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_otherBookAccount_fkey" FOREIGN KEY ("companyId", "otherBookAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_otherBookAccount_fkey" FOREIGN KEY ("companyId", "otherBookAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'AssetSettings', 'AssetGroup', 'Asset', 'AssetValuation', 'AssetMovement', 'AssetYear',
  'DepreciationRun', 'AssetPosting', 'AssetLawValue'
);

ALTER TABLE "Asset"
  ADD CONSTRAINT "only a grant has negative cost" CHECK (cost >= 0 OR "assetClass" = 'grant'),
  ADD CONSTRAINT "an asset is not its own part" CHECK ("mainId" <> id);

ALTER TABLE "AssetYear"
  ADD CONSTRAINT "cost rolls forward"
    CHECK ("closingCost" = "openingCost" + additions + transfers - "disposedCost"),
  ADD CONSTRAINT "the book value rolls forward" CHECK (
    "closingValue" = "openingValue" + additions + "transferredValue" + "writeUp" - charge - "disposedValue"
  ),
  ADD CONSTRAINT "the book value lies between zero and cost"
    CHECK ("closingValue" BETWEEN SYMMETRIC 0 AND "closingCost");

ALTER TABLE "AssetPosting"
  ADD CONSTRAINT "a posting comes from a run or a movement" CHECK (num_nonnulls("runId", "eventId") = 1);

CALL log_changes('AssetSettings', 'asset-settings', 'companyId');
CALL log_changes('AssetLawValue', 'asset-law', 'key');
CALL log_changes('AssetGroup', 'asset-group', 'code');
CALL log_changes('Asset', 'asset', 'id');
CALL log_changes('AssetValuation', 'asset', 'assetId', $$ROW.book = 'tax'$$);
CALL log_changes('AssetValuation', 'asset-commercial', 'assetId', $$ROW.book = 'commercial'$$);
CALL log_changes('AssetMovement', 'asset-movement', 'assetId');
CALL log_changes('DepreciationRun', 'depreciation-run', 'id');
