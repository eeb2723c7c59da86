-- AlterTable
ALTER TABLE "Establishment" ADD COLUMN     "shortTimeGuaranteedPercent" DECIMAL(18,4);

-- AlterTable
ALTER TABLE "Terms" ADD COLUMN     "raisedPensionerCredit" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "WageStatementChange" DROP CONSTRAINT "WageStatementChange_pkey",
ADD COLUMN     "kind" TEXT NOT NULL DEFAULT '01',
ADD CONSTRAINT "WageStatementChange_pkey" PRIMARY KEY ("companyId", "employeeId", "year", "sequence", "kind");

-- CreateTable
CREATE TABLE "EmployeePhoto" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "format" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "EmployeePhoto_pkey" PRIMARY KEY ("companyId","employeeId")
);

-- AddForeignKey
ALTER TABLE "EmployeePhoto" ADD CONSTRAINT "EmployeePhoto_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_company('EmployeePhoto');
CALL log_changes('EmployeePhoto', 'employee-photo', 'employeeId');

ALTER TABLE "EmployeePhoto" ADD CONSTRAINT known_format CHECK (format IN ('jpeg', 'png'));
