-- CreateTable
CREATE TABLE "Asset" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "expenseAccount" TEXT NOT NULL,

    CONSTRAINT "Asset_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "DepreciationRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,

    CONSTRAINT "DepreciationRun_pkey" PRIMARY KEY ("companyId","id")
);

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_expenseAccount_fkey" FOREIGN KEY ("companyId", "expenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DepreciationRun" ADD CONSTRAINT "DepreciationRun_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company('Asset', 'DepreciationRun');
