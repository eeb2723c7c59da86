-- AlterTable
ALTER TABLE "Absence" ADD COLUMN     "fromTime" TEXT,
ADD COLUMN     "toTime" TEXT;

-- CreateTable
CREATE TABLE "PayslipSettings" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "remark" TEXT,
    "date" DATE,
    "copies" INTEGER NOT NULL,
    "absences" TEXT NOT NULL,
    "mergeLines" BOOLEAN NOT NULL,
    "hideEmptyLines" BOOLEAN NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PayslipSettings_pkey" PRIMARY KEY ("companyId","month")
);

-- CreateTable
CREATE TABLE "YearChangeLog" (
    "companyId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "changes" JSONB NOT NULL,

    CONSTRAINT "YearChangeLog_pkey" PRIMARY KEY ("companyId","year")
);

-- AddForeignKey
ALTER TABLE "PayslipSettings" ADD CONSTRAINT "PayslipSettings_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "YearChangeLog" ADD CONSTRAINT "YearChangeLog_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company('PayslipSettings', 'YearChangeLog');
CALL log_changes('PayslipSettings', 'payslip-settings', 'month');

ALTER TABLE "PayslipSettings" ADD CONSTRAINT some_copies CHECK (copies BETWEEN 1 AND 5);
ALTER TABLE "Absence" ADD CONSTRAINT absence_times_of_one_day CHECK (
  ("fromTime" IS NULL AND "toTime" IS NULL)
  OR (coalesce("fromTime" < "toTime", false) AND coalesce("to", "from") = "from")
);
