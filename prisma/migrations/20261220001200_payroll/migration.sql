-- CreateTable
CREATE TABLE "Establishment" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "state" TEXT NOT NULL,
    "contributionAccount" TEXT,
    "eldaSerialNumber" TEXT,
    "eldaTest" BOOLEAN NOT NULL DEFAULT true,
    "svRounding" TEXT NOT NULL DEFAULT 'summed',
    "chamberMember" BOOLEAN NOT NULL DEFAULT true,
    "senderName" TEXT,
    "senderStreet" TEXT,
    "senderPostcode" TEXT,
    "senderTown" TEXT,
    "senderEmail" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Establishment_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "WageType" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "origin" TEXT,
    "name" TEXT NOT NULL,
    "englishName" TEXT,
    "payment" TEXT NOT NULL DEFAULT 'cash',
    "sv" TEXT NOT NULL DEFAULT 'regular',
    "tax" TEXT NOT NULL DEFAULT 'tariff',
    "severanceFund" BOOLEAN NOT NULL DEFAULT true,
    "levies" BOOLEAN NOT NULL DEFAULT true,
    "prorated" BOOLEAN NOT NULL DEFAULT false,
    "account" TEXT,
    "inactive" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "WageType_pkey" PRIMARY KEY ("companyId","number")
);

-- CreateTable
CREATE TABLE "PayrollAccount" (
    "companyId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PayrollAccount_pkey" PRIMARY KEY ("companyId","purpose")
);

-- CreateTable
CREATE TABLE "Employee" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "familyName" TEXT NOT NULL,
    "birthDate" DATE NOT NULL,
    "svNumber" TEXT,
    "street" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "iban" TEXT,
    "bic" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Employee_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "Employment" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "establishmentId" UUID NOT NULL,
    "entryDate" DATE NOT NULL,
    "exitDate" DATE,
    "severanceFundFrom" DATE,
    "priorThrough" TEXT,
    "priorRegularPay" DECIMAL(18,2),
    "priorRegularSv" DECIMAL(18,2),
    "priorSpecialPay" DECIMAL(18,2),
    "priorSpecialSv" DECIMAL(18,2),
    "priorWageTax" DECIMAL(18,2),

    CONSTRAINT "Employment_pkey" PRIMARY KEY ("companyId","employeeId","id")
);

-- CreateTable
CREATE TABLE "Terms" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "from" TEXT NOT NULL,
    "group" TEXT NOT NULL,
    "occupation" TEXT,
    "monthlyPay" DECIMAL(18,2) NOT NULL,
    "specialPayments" BOOLEAN NOT NULL,
    "benefitInKind" DECIMAL(18,2),
    "companyCar" BOOLEAN NOT NULL,
    "soleEarner" BOOLEAN NOT NULL,
    "commuterKind" TEXT,
    "commuterKm" INTEGER,
    "commuterDays" INTEGER,
    "monthlyTaxAllowance" DECIMAL(18,2),
    "viennaLevyExempt" BOOLEAN NOT NULL,
    "pensionEntitledFrom" DATE,

    CONSTRAINT "Terms_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","from")
);

-- CreateTable
CREATE TABLE "Child" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "from" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "birthDate" DATE NOT NULL,
    "familyBonusPercent" INTEGER NOT NULL,

    CONSTRAINT "Child_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","from","position")
);

-- CreateTable
CREATE TABLE "PayEntry" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PayEntry_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","month")
);

-- CreateTable
CREATE TABLE "PayEntryLine" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "wageType" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "hours" DECIMAL(18,4),
    "premiumPercent" DECIMAL(18,4),

    CONSTRAINT "PayEntryLine_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","month","position")
);

-- CreateTable
CREATE TABLE "PayrollMonth" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,

    CONSTRAINT "PayrollMonth_pkey" PRIMARY KEY ("companyId","month")
);

-- CreateTable
CREATE TABLE "Settlement" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "standing" BOOLEAN NOT NULL DEFAULT true,
    "settledAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "input" JSONB NOT NULL,
    "parameters" JSONB NOT NULL,
    "result" JSONB NOT NULL,
    "explanations" JSONB NOT NULL,

    CONSTRAINT "Settlement_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "PayrollFile" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "fileId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "test" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "PayrollFile_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "Payout" (
    "companyId" UUID NOT NULL,
    "payrollFileId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "Payout_pkey" PRIMARY KEY ("companyId","payrollFileId","employeeId")
);

-- CreateTable
CREATE TABLE "ContributionReport" (
    "companyId" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "packageReference" TEXT NOT NULL,
    "payrollFileId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "contributionAccount" TEXT NOT NULL,
    "svNumber" TEXT NOT NULL,
    "blocks" JSONB NOT NULL,
    "total" DECIMAL(18,2) NOT NULL,
    "cancelledInId" UUID,
    "cancellationReference" TEXT,

    CONSTRAINT "ContributionReport_pkey" PRIMARY KEY ("companyId","reference")
);

-- CreateIndex
CREATE UNIQUE INDEX "Establishment_companyId_key" ON "Establishment"("companyId");

-- CreateIndex
CREATE UNIQUE INDEX "WageType_companyId_origin_key" ON "WageType"("companyId", "origin");

-- CreateIndex
CREATE UNIQUE INDEX "Employee_companyId_number_key" ON "Employee"("companyId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Employee_companyId_svNumber_key" ON "Employee"("companyId", "svNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Settlement_companyId_employeeId_employmentId_month_version_key" ON "Settlement"("companyId", "employeeId", "employmentId", "month", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Settlement_companyId_month_employmentId_key" ON "Settlement"("companyId", "month", "employmentId") WHERE (standing);

-- CreateIndex
CREATE INDEX "PayrollFile_companyId_month_idx" ON "PayrollFile"("companyId", "month");

-- CreateIndex
CREATE INDEX "ContributionReport_companyId_payrollFileId_idx" ON "ContributionReport"("companyId", "payrollFileId");

-- CreateIndex
CREATE UNIQUE INDEX "ContributionReport_companyId_cancellationReference_key" ON "ContributionReport"("companyId", "cancellationReference");

-- AddForeignKey
ALTER TABLE "Establishment" ADD CONSTRAINT "Establishment_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollAccount" ADD CONSTRAINT "PayrollAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Employment" ADD CONSTRAINT "Employment_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Employment" ADD CONSTRAINT "Employment_companyId_establishmentId_fkey" FOREIGN KEY ("companyId", "establishmentId") REFERENCES "Establishment"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Child" ADD CONSTRAINT "Child_companyId_employeeId_employmentId_from_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId", "from") REFERENCES "Terms"("companyId", "employeeId", "employmentId", "from") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayEntry" ADD CONSTRAINT "PayEntry_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayEntryLine" ADD CONSTRAINT "PayEntryLine_companyId_employeeId_employmentId_month_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId", "month") REFERENCES "PayEntry"("companyId", "employeeId", "employmentId", "month") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayEntryLine" ADD CONSTRAINT "PayEntryLine_companyId_wageType_fkey" FOREIGN KEY ("companyId", "wageType") REFERENCES "WageType"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollMonth" ADD CONSTRAINT "PayrollMonth_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Settlement" ADD CONSTRAINT "Settlement_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Settlement" ADD CONSTRAINT "Settlement_companyId_month_fkey" FOREIGN KEY ("companyId", "month") REFERENCES "PayrollMonth"("companyId", "month") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollFile" ADD CONSTRAINT "PayrollFile_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollFile" ADD CONSTRAINT "PayrollFile_companyId_month_fkey" FOREIGN KEY ("companyId", "month") REFERENCES "PayrollMonth"("companyId", "month") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payout" ADD CONSTRAINT "Payout_companyId_payrollFileId_fkey" FOREIGN KEY ("companyId", "payrollFileId") REFERENCES "PayrollFile"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payout" ADD CONSTRAINT "Payout_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ContributionReport" ADD CONSTRAINT "ContributionReport_companyId_payrollFileId_fkey" FOREIGN KEY ("companyId", "payrollFileId") REFERENCES "PayrollFile"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ContributionReport" ADD CONSTRAINT "ContributionReport_companyId_cancelledInId_fkey" FOREIGN KEY ("companyId", "cancelledInId") REFERENCES "PayrollFile"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ContributionReport" ADD CONSTRAINT "ContributionReport_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'Establishment', 'WageType', 'PayrollAccount', 'Employee', 'Employment', 'Terms', 'Child',
  'PayEntry', 'PayEntryLine', 'PayrollMonth', 'Settlement', 'PayrollFile', 'Payout',
  'ContributionReport'
);

CALL log_changes('Establishment', 'establishment', 'id');
CALL log_changes('WageType', 'wage-type', 'number');
CALL log_changes('PayrollAccount', 'payroll-account', 'purpose');
CALL log_changes('Employee', 'employee', 'id');
CALL log_changes('Employment', 'employee', 'employeeId');
CALL log_changes('Terms', 'employee', 'employeeId');
CALL log_changes('Child', 'employee', 'employeeId');
CALL log_changes('PayEntryLine', 'pay-entry', 'employeeId');

-- Logs who settled or withdrew, without copying the settlement into the log.
CREATE FUNCTION log_settlement() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  facts jsonb := jsonb_build_object(
    'month', NEW.month, 'number', NEW.version::text, 'payout', NEW.result #>> '{amounts,payout}');
BEGIN
  INSERT INTO "Change" ("companyId", "userId", subject, key, before, after)
  VALUES (
    NEW."companyId",
    nullif(current_setting('kontor.user', true), '')::uuid,
    'settlement',
    NEW."employeeId",
    CASE WHEN NOT NEW.standing THEN facts END,
    CASE WHEN NEW.standing THEN facts END
  );
  RETURN NULL;
END $$;

CREATE TRIGGER log_settlement AFTER INSERT OR UPDATE OF standing ON "Settlement"
  FOR EACH ROW EXECUTE FUNCTION log_settlement();

CREATE TRIGGER keep_version
  BEFORE DELETE OR UPDATE OF
    "employeeId", "employmentId", month, version, "settledAt", input, parameters, result, explanations
  ON "Settlement" FOR EACH ROW EXECUTE FUNCTION refuse('a settlement cannot be changed');

ALTER TABLE "Employment" ADD CONSTRAINT exit_after_entry CHECK ("exitDate" >= "entryDate");
ALTER TABLE "Payout" ADD CONSTRAINT positive_amount CHECK (amount > 0);
