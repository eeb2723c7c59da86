-- CreateTable
CREATE TABLE "Establishment" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,

    CONSTRAINT "Establishment_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "Employee" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,

    CONSTRAINT "Employee_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "PayrollMonth" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,

    CONSTRAINT "PayrollMonth_pkey" PRIMARY KEY ("companyId","month")
);

-- CreateTable
CREATE TABLE "WageType" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "account" TEXT,

    CONSTRAINT "WageType_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "PayrollAccount" (
    "companyId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "account" TEXT NOT NULL,

    CONSTRAINT "PayrollAccount_pkey" PRIMARY KEY ("companyId","purpose")
);

-- CreateTable
CREATE TABLE "PayrollFile" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "fileId" UUID NOT NULL,

    CONSTRAINT "PayrollFile_pkey" PRIMARY KEY ("companyId","id")
);

-- AddForeignKey
ALTER TABLE "Establishment" ADD CONSTRAINT "Establishment_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollMonth" ADD CONSTRAINT "PayrollMonth_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollAccount" ADD CONSTRAINT "PayrollAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollFile" ADD CONSTRAINT "PayrollFile_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company('Establishment', 'Employee', 'PayrollMonth', 'WageType', 'PayrollAccount', 'PayrollFile');
