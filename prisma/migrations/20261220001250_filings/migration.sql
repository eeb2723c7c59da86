-- AlterTable
ALTER TABLE "Establishment" ADD COLUMN     "assessedFrom" TEXT,
ADD COLUMN     "assessedTo" TEXT,
ADD COLUMN     "reportedName" TEXT;

-- CreateTable
CREATE TABLE "OutboxFile" (
    "companyId" UUID NOT NULL,
    "fileId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "dataSet" TEXT NOT NULL,
    "test" BOOLEAN NOT NULL,
    "digest" TEXT,
    "sentOn" DATE,
    "protocolNumber" TEXT,
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "OutboxFile_pkey" PRIMARY KEY ("companyId","fileId")
);

-- CreateTable
CREATE TABLE "FiledReport" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "employeeId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "dueOn" DATE NOT NULL,
    "month" TEXT NOT NULL,
    "test" BOOLEAN,
    "fileId" UUID,
    "envelope" JSONB NOT NULL,
    "records" JSONB NOT NULL,
    "standing" JSONB NOT NULL,
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "FiledReport_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "ReportedLeave" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "from" DATE NOT NULL,
    "to" DATE,
    "payBefore" DECIMAL(18,2),
    "payDuring" DECIMAL(18,2),

    CONSTRAINT "ReportedLeave_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "WageStatementChange" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,
    "changes" JSONB NOT NULL,
    "basis" TEXT NOT NULL,

    CONSTRAINT "WageStatementChange_pkey" PRIMARY KEY ("companyId","employeeId","year","sequence")
);

-- CreateIndex
CREATE INDEX "OutboxFile_companyId_month_idx" ON "OutboxFile"("companyId", "month");

-- CreateIndex
CREATE INDEX "FiledReport_companyId_kind_period_idx" ON "FiledReport"("companyId", "kind", "period");

-- CreateIndex
CREATE INDEX "FiledReport_companyId_employeeId_idx" ON "FiledReport"("companyId", "employeeId");

-- CreateIndex
CREATE INDEX "FiledReport_companyId_fileId_idx" ON "FiledReport"("companyId", "fileId");

-- CreateIndex
CREATE UNIQUE INDEX "FiledReport_companyId_reference_key" ON "FiledReport"("companyId", "reference");

-- AddForeignKey
ALTER TABLE "OutboxFile" ADD CONSTRAINT "OutboxFile_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FiledReport" ADD CONSTRAINT "FiledReport_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FiledReport" ADD CONSTRAINT "FiledReport_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "OutboxFile"("companyId", "fileId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportedLeave" ADD CONSTRAINT "ReportedLeave_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WageStatementChange" ADD CONSTRAINT "WageStatementChange_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_company('OutboxFile', 'FiledReport', 'ReportedLeave', 'WageStatementChange');

CALL log_changes('OutboxFile', 'outbox-file', 'fileId');
CALL log_changes('ReportedLeave', 'reported-leave', 'employeeId');
CALL log_changes('WageStatementChange', 'wage-statement', 'employeeId');

-- A report in a file is logged with that file. What a clerk notes by hand is logged by itself.
CALL log_changes('FiledReport', 'filed-report', 'employeeId', 'ROW.withdrawn OR ROW."fileId" IS NULL');

CREATE TRIGGER keep_report
  BEFORE DELETE OR UPDATE OF reference, subject, test, "fileId", envelope, records, standing
  ON "FiledReport" FOR EACH ROW EXECUTE FUNCTION refuse('a filed report cannot be changed');

ALTER TABLE "FiledReport" ADD CONSTRAINT mode_with_file CHECK ((test IS NULL) = ("fileId" IS NULL));
ALTER TABLE "ReportedLeave" ADD CONSTRAINT leave_ends_after_start CHECK ("to" >= "from");
