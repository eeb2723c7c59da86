CREATE TABLE "Establishment" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "contributionAccount" TEXT,
    "eldaSerialNumber" TEXT,
    "eldaTest" BOOLEAN NOT NULL,
    "street" TEXT,
    "houseNumber" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "country" TEXT NOT NULL,
    "phone" TEXT,
    "email" TEXT,
    "insurerName" TEXT NOT NULL,
    "insurerIban" TEXT,
    "insurerReference" TEXT,
    "fundName" TEXT,
    "fundNumber" TEXT,
    "fundPercent" DECIMAL(18,4),
    "secondFundPercent" DECIMAL(18,4),
    "thirdFundPercent" DECIMAL(18,4),
    "taxOfficeName" TEXT NOT NULL,
    "taxNumber" TEXT,
    "taxOfficeIban" TEXT,
    "municipalityName" TEXT,
    "municipalityCode" TEXT,
    "municipalityPostcode" TEXT,
    "municipalityIban" TEXT,
    "municipalityReference" TEXT,
    "viennaLevyIban" TEXT,
    "viennaLevyReference" TEXT,
    "foundedIn" TEXT,
    "shortTimeFrom" TEXT,
    "shortTimeTo" TEXT,
    "shortTimeHoursLost" DECIMAL(18,4),
    "shortTimeWeeklyHours" DECIMAL(18,4),
    "shortTimeSupportPercent" DECIMAL(18,4),
    "shortTimeAverage" TEXT,
    "shortTimeMonths" INTEGER NOT NULL,
    "specialCostCentre" TEXT,
    "fallbackCostCentre" TEXT,
    "accessProfile" TEXT,
    "inactive" BOOLEAN NOT NULL,
    "svRounding" TEXT NOT NULL,
    "payslipRemark" TEXT,
    "chamberMember" BOOLEAN NOT NULL,
    "marginalYearly" BOOLEAN NOT NULL,
    "marginalFundYearly" BOOLEAN NOT NULL,
    "senderName" TEXT,
    "senderEmail" TEXT,
    "senderStreet" TEXT,
    "senderPostcode" TEXT,
    "senderTown" TEXT,
    "senderTaxNumber" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "assessedFrom" TEXT,
    "assessedTo" TEXT,
    "reportedName" TEXT,
    "shortTimeGuaranteedPercent" DECIMAL(18,4),

    CONSTRAINT "Establishment_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "WageType" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "englishName" TEXT,
    "scheme" TEXT NOT NULL,
    "payment" TEXT NOT NULL,
    "sv" TEXT NOT NULL,
    "tax" TEXT NOT NULL,
    "garnishment" TEXT NOT NULL,
    "wageGroup" TEXT NOT NULL,
    "severanceFund" BOOLEAN NOT NULL,
    "levies" BOOLEAN NOT NULL,
    "municipalTax" BOOLEAN NOT NULL,
    "sixth" BOOLEAN NOT NULL,
    "prorated" BOOLEAN NOT NULL,
    "inactive" BOOLEAN NOT NULL,
    "lineFormula" TEXT,
    "documentFormula" TEXT,
    "importLineFormula" TEXT,
    "importDocumentFormula" TEXT,
    "level" INTEGER NOT NULL,
    "followOn" TEXT,
    "account" TEXT,
    "withoutCosts" BOOLEAN NOT NULL,
    "hidden" BOOLEAN NOT NULL,
    "countsHours" BOOLEAN NOT NULL,
    "partialSickPay" BOOLEAN NOT NULL,
    "averages" JSONB NOT NULL,
    "origin" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "WageType_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "Formula" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Formula_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "WageGroup" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "account" TEXT,
    "contraAccount" TEXT,
    "costType" TEXT,
    "taxCode" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "WageGroup_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "AccountScheme" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "purposes" JSONB NOT NULL,
    "wageGroups" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "AccountScheme_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "CompanyConstant" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "values" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "CompanyConstant_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "EmployeeConstant" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "EmployeeConstant_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "Average" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Average_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "TariffGroup" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "supplements" TEXT,
    "reliefs" BOOLEAN NOT NULL,
    "rates" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "TariffGroup_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "StaffGroup" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "parent" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "StaffGroup_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "WorkingTimeModel" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "monday" DECIMAL(18,4) NOT NULL,
    "tuesday" DECIMAL(18,4) NOT NULL,
    "wednesday" DECIMAL(18,4) NOT NULL,
    "thursday" DECIMAL(18,4) NOT NULL,
    "friday" DECIMAL(18,4) NOT NULL,
    "saturday" DECIMAL(18,4) NOT NULL,
    "sunday" DECIMAL(18,4) NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "WorkingTimeModel_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "AbsenceType" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT,
    "unit" TEXT NOT NULL,
    "symbol" TEXT,
    "alertAfterDays" INTEGER,
    "printed" BOOLEAN NOT NULL,
    "hidden" BOOLEAN NOT NULL,
    "inactive" BOOLEAN NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "AbsenceType_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "CertificateTemplate" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "onExit" BOOLEAN NOT NULL,
    "text" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "CertificateTemplate_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "EmployeeField" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "choices" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "EmployeeField_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "AccessProfile" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "users" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "AccessProfile_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "LawOverride" (
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "from" TEXT NOT NULL,
    "value" JSONB NOT NULL,
    "provisional" BOOLEAN NOT NULL,
    "carried" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "LawOverride_pkey" PRIMARY KEY ("companyId","key","from")
);

CREATE TABLE "Employee" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "familyName" TEXT NOT NULL,
    "svNumber" TEXT,
    "birthDate" DATE NOT NULL,
    "sex" TEXT,
    "nationality" TEXT,
    "degree" TEXT,
    "degreeAfter" TEXT,
    "formerName" TEXT,
    "street" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "country" TEXT NOT NULL,
    "phone" TEXT,
    "email" TEXT,
    "iban" TEXT,
    "bic" TEXT,
    "paymentMethod" TEXT NOT NULL,
    "staffGroup" TEXT,
    "accessProfile" TEXT,
    "taxNumber" TEXT,
    "notSettledSince" DATE,
    "inactiveSince" DATE,
    "internalNote" TEXT,
    "payslipNote" TEXT,
    "ownFields" JSONB NOT NULL,
    "relatives" JSONB NOT NULL,
    "claims" JSONB NOT NULL,
    "averageValues" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "payslipPassword" TEXT,

    CONSTRAINT "Employee_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Employment" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "entryDate" DATE NOT NULL,
    "seniorityDate" DATE,
    "duration" TEXT NOT NULL,
    "severanceFundFrom" DATE,
    "exitDate" DATE,
    "exitReason" TEXT,
    "exitReasonText" TEXT,
    "noticeUntil" DATE,
    "leaveCompensationDays" DECIMAL(18,4),
    "priorThrough" TEXT,
    "priorRegularPay" DECIMAL(18,2),
    "priorRegularSv" DECIMAL(18,2),
    "priorSpecialPay" DECIMAL(18,2),
    "priorSpecialSv" DECIMAL(18,2),
    "priorWageTax" DECIMAL(18,2),
    "formerRegularPay" DECIMAL(18,2),
    "formerSpecialPay" DECIMAL(18,2),
    "formerSpecialSv" DECIMAL(18,2),
    "formerOvertimeHours" DECIMAL(18,4),
    "standingLines" JSONB NOT NULL,
    "constants" JSONB NOT NULL,
    "leaveAnniversary" DATE,
    "leaveOpening" DECIMAL(18,4),
    "leaveEntitlements" JSONB NOT NULL,
    "exitSteps" JSONB NOT NULL,
    "backPayOnly" BOOLEAN NOT NULL,
    "heavyWork" JSONB NOT NULL,

    CONSTRAINT "Employment_pkey" PRIMARY KEY ("companyId","employeeId","id")
);

CREATE TABLE "Terms" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "from" TEXT NOT NULL,
    "monthlyPay" DECIMAL(18,2) NOT NULL,
    "group" TEXT NOT NULL,
    "occupation" TEXT,
    "hourlyRate" DECIMAL(18,4),
    "weeklyHours" DECIMAL(18,4) NOT NULL,
    "workingTimeModel" TEXT,
    "partTime" BOOLEAN NOT NULL,
    "specialPayments" BOOLEAN NOT NULL,
    "quarterly" BOOLEAN NOT NULL,
    "benefitInKind" DECIMAL(18,2),
    "carCost" DECIMAL(18,2),
    "carCo2" INTEGER,
    "carRegistered" DATE,
    "carContribution" DECIMAL(18,2),
    "carLittleUse" BOOLEAN NOT NULL,
    "parking" BOOLEAN NOT NULL,
    "partialRetirementPay" DECIMAL(18,2),
    "shortTime" BOOLEAN NOT NULL,
    "tariffGroup" TEXT,
    "fundRate" INTEGER NOT NULL,
    "pensionEntitledFrom" DATE,
    "pensionDeferred" BOOLEAN NOT NULL,
    "drawsPension" BOOLEAN NOT NULL,
    "uninsured" BOOLEAN NOT NULL,
    "chamberLevyFree" BOOLEAN NOT NULL,
    "housingLevyFree" BOOLEAN NOT NULL,
    "insolvencyLevyFree" BOOLEAN NOT NULL,
    "lowPayReductionWaived" BOOLEAN NOT NULL,
    "eCardFeeExempt" BOOLEAN NOT NULL,
    "disabled" BOOLEAN NOT NULL,
    "viennaLevyExempt" BOOLEAN NOT NULL,
    "commuterKind" TEXT,
    "commuterKm" INTEGER,
    "commuterDays" INTEGER,
    "commuterTicket" DECIMAL(18,2),
    "monthlyTaxAllowance" DECIMAL(18,2),
    "allowanceYear" INTEGER,
    "flatTaxPercent" DECIMAL(18,4),
    "fixedRates" TEXT NOT NULL,
    "serviceKind" TEXT,
    "companyCar" BOOLEAN NOT NULL,
    "mainlyNightWork" BOOLEAN NOT NULL,
    "limitedTaxLiability" BOOLEAN NOT NULL,
    "controlSixthWaived" BOOLEAN NOT NULL,
    "soleEarner" BOOLEAN NOT NULL,
    "singleParent" BOOLEAN NOT NULL,
    "dependants" INTEGER NOT NULL,
    "children" JSONB NOT NULL,
    "establishment" TEXT NOT NULL,
    "accountScheme" TEXT,
    "costCentre" TEXT,
    "costObject" TEXT,
    "costKeys" JSONB NOT NULL,
    "insurerOf" TEXT,
    "taxOfficeOf" TEXT,
    "municipalityOf" TEXT,
    "workplaceOf" TEXT,
    "fundOf" TEXT,
    "raisedPensionerCredit" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Terms_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","from")
);

CREATE TABLE "Absence" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "from" DATE NOT NULL,
    "to" DATE,
    "units" DECIMAL(18,4),
    "note" TEXT,
    "fromTime" TEXT,
    "toTime" TEXT,

    CONSTRAINT "Absence_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Certificate" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "template" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "issuedOn" DATE NOT NULL,

    CONSTRAINT "Certificate_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "PayEntry" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "svDays" INTEGER,
    "taxDays" INTEGER,
    "severanceFundDays" INTEGER,
    "casualDays" TEXT,
    "fullPayDays" INTEGER,
    "halfPayDays" INTEGER,
    "noPayDays" INTEGER,
    "eCardFee" DECIMAL(18,2),
    "viennaLevy" DECIMAL(18,2),
    "manualGarnishment" DECIMAL(18,2),
    "terminationMonths" INTEGER,
    "noticeMonths" INTEGER,
    "remark" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PayEntry_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","month")
);

CREATE TABLE "PayEntryLine" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "employmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "wageType" TEXT NOT NULL,
    "quantity" DECIMAL(18,4),
    "rate" DECIMAL(18,4),
    "amount" DECIMAL(18,2),
    "costCentre" TEXT,
    "costObject" TEXT,
    "costType" TEXT,
    "premiumPercent" DECIMAL(18,4),
    "factor1" DECIMAL(18,4),
    "factor2" DECIMAL(18,4),
    "factor3" DECIMAL(18,4),
    "imported" BOOLEAN NOT NULL,

    CONSTRAINT "PayEntryLine_pkey" PRIMARY KEY ("companyId","employeeId","employmentId","month","position")
);

CREATE TABLE "PayrollAccount" (
    "companyId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PayrollAccount_pkey" PRIMARY KEY ("companyId","purpose")
);

CREATE TABLE "PayrollMonth" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "changeMark" BIGINT,
    "closedAt" TIMESTAMPTZ(3),
    "toCheck" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "PayrollMonth_pkey" PRIMARY KEY ("companyId","month")
);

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
    "result" JSONB NOT NULL,
    "workings" BYTEA NOT NULL,
    "insuredThrough" TEXT NOT NULL,
    "backPay" DECIMAL(18,2),
    "backLevyBase" DECIMAL(18,2),
    "backMunicipalBase" DECIMAL(18,2),
    "difference" DECIMAL(18,2),
    "recalculatedIn" TEXT,

    CONSTRAINT "Settlement_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "PayrollFile" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "fileId" UUID NOT NULL,
    "executionDate" DATE NOT NULL,

    CONSTRAINT "PayrollFile_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Payout" (
    "companyId" UUID NOT NULL,
    "payrollFileId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "Payout_pkey" PRIMARY KEY ("companyId","payrollFileId","employeeId")
);

CREATE TABLE "OwnReport" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "staff" TEXT NOT NULL,
    "columns" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "OwnReport_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "Remittance" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "due" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "employeeId" UUID,
    "payee" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "paidOn" DATE NOT NULL,
    "fileId" UUID,
    "runId" UUID,

    CONSTRAINT "Remittance_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "PayslipMail" (
    "companyId" UUID NOT NULL,
    "settlementId" UUID NOT NULL,
    "address" TEXT NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PayslipMail_pkey" PRIMARY KEY ("companyId","settlementId")
);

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

CREATE TABLE "WageStatementChange" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,
    "changes" JSONB NOT NULL,
    "basis" TEXT NOT NULL,
    "kind" TEXT NOT NULL DEFAULT '01',

    CONSTRAINT "WageStatementChange_pkey" PRIMARY KEY ("companyId","employeeId","year","sequence","kind")
);

CREATE TABLE "EmployeePhoto" (
    "companyId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "format" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "EmployeePhoto_pkey" PRIMARY KEY ("companyId","employeeId")
);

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

CREATE TABLE "YearChangeLog" (
    "companyId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "changes" JSONB NOT NULL,

    CONSTRAINT "YearChangeLog_pkey" PRIMARY KEY ("companyId","year")
);

CREATE UNIQUE INDEX "WageType_companyId_origin_key" ON "WageType"("companyId", "origin");
CREATE UNIQUE INDEX "Employee_companyId_number_key" ON "Employee"("companyId", "number");
CREATE UNIQUE INDEX "Employee_companyId_svNumber_key" ON "Employee"("companyId", "svNumber");
CREATE INDEX "Absence_companyId_employeeId_idx" ON "Absence"("companyId", "employeeId");
CREATE INDEX "Certificate_companyId_employeeId_idx" ON "Certificate"("companyId", "employeeId");
CREATE INDEX "Settlement_companyId_insuredThrough_idx" ON "Settlement"("companyId", "insuredThrough");
CREATE UNIQUE INDEX "Settlement_companyId_employeeId_employmentId_month_version_key" ON "Settlement"("companyId", "employeeId", "employmentId", "month", "version");
CREATE UNIQUE INDEX "Settlement_companyId_month_employmentId_key" ON "Settlement"("companyId", "month", "employmentId") WHERE (standing);
CREATE INDEX "PayrollFile_companyId_month_idx" ON "PayrollFile"("companyId", "month");
CREATE INDEX "Remittance_companyId_month_idx" ON "Remittance"("companyId", "month");
CREATE INDEX "Settlement_companyId_recalculatedIn_idx" ON "Settlement"("companyId", "recalculatedIn");
CREATE INDEX "OutboxFile_companyId_month_idx" ON "OutboxFile"("companyId", "month");
CREATE INDEX "FiledReport_companyId_kind_period_idx" ON "FiledReport"("companyId", "kind", "period");
CREATE INDEX "FiledReport_companyId_employeeId_idx" ON "FiledReport"("companyId", "employeeId");
CREATE INDEX "FiledReport_companyId_fileId_idx" ON "FiledReport"("companyId", "fileId");
CREATE UNIQUE INDEX "FiledReport_companyId_reference_key" ON "FiledReport"("companyId", "reference");

ALTER TABLE "Establishment" ADD CONSTRAINT "Establishment_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Establishment" ADD CONSTRAINT "Establishment_companyId_shortTimeAverage_fkey" FOREIGN KEY ("companyId", "shortTimeAverage") REFERENCES "Average"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Establishment" ADD CONSTRAINT "Establishment_companyId_accessProfile_fkey" FOREIGN KEY ("companyId", "accessProfile") REFERENCES "AccessProfile"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_wageGroup_fkey" FOREIGN KEY ("companyId", "wageGroup") REFERENCES "WageGroup"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_lineFormula_fkey" FOREIGN KEY ("companyId", "lineFormula") REFERENCES "Formula"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_documentFormula_fkey" FOREIGN KEY ("companyId", "documentFormula") REFERENCES "Formula"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_importLineFormula_fkey" FOREIGN KEY ("companyId", "importLineFormula") REFERENCES "Formula"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_importDocumentFormula_fkey" FOREIGN KEY ("companyId", "importDocumentFormula") REFERENCES "Formula"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_followOn_fkey" FOREIGN KEY ("companyId", "followOn") REFERENCES "WageType"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageType" ADD CONSTRAINT "WageType_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Formula" ADD CONSTRAINT "Formula_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageGroup" ADD CONSTRAINT "WageGroup_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageGroup" ADD CONSTRAINT "WageGroup_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WageGroup" ADD CONSTRAINT "WageGroup_companyId_contraAccount_fkey" FOREIGN KEY ("companyId", "contraAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AccountScheme" ADD CONSTRAINT "AccountScheme_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "CompanyConstant" ADD CONSTRAINT "CompanyConstant_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "EmployeeConstant" ADD CONSTRAINT "EmployeeConstant_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Average" ADD CONSTRAINT "Average_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TariffGroup" ADD CONSTRAINT "TariffGroup_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "StaffGroup" ADD CONSTRAINT "StaffGroup_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "StaffGroup" ADD CONSTRAINT "StaffGroup_companyId_parent_fkey" FOREIGN KEY ("companyId", "parent") REFERENCES "StaffGroup"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "WorkingTimeModel" ADD CONSTRAINT "WorkingTimeModel_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AbsenceType" ADD CONSTRAINT "AbsenceType_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "CertificateTemplate" ADD CONSTRAINT "CertificateTemplate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "EmployeeField" ADD CONSTRAINT "EmployeeField_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "AccessProfile" ADD CONSTRAINT "AccessProfile_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "LawOverride" ADD CONSTRAINT "LawOverride_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_companyId_staffGroup_fkey" FOREIGN KEY ("companyId", "staffGroup") REFERENCES "StaffGroup"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_companyId_accessProfile_fkey" FOREIGN KEY ("companyId", "accessProfile") REFERENCES "AccessProfile"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Employment" ADD CONSTRAINT "Employment_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_workingTimeModel_fkey" FOREIGN KEY ("companyId", "workingTimeModel") REFERENCES "WorkingTimeModel"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_tariffGroup_fkey" FOREIGN KEY ("companyId", "tariffGroup") REFERENCES "TariffGroup"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_establishment_fkey" FOREIGN KEY ("companyId", "establishment") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_accountScheme_fkey" FOREIGN KEY ("companyId", "accountScheme") REFERENCES "AccountScheme"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_insurerOf_fkey" FOREIGN KEY ("companyId", "insurerOf") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_taxOfficeOf_fkey" FOREIGN KEY ("companyId", "taxOfficeOf") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_municipalityOf_fkey" FOREIGN KEY ("companyId", "municipalityOf") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_workplaceOf_fkey" FOREIGN KEY ("companyId", "workplaceOf") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Terms" ADD CONSTRAINT "Terms_companyId_fundOf_fkey" FOREIGN KEY ("companyId", "fundOf") REFERENCES "Establishment"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Absence" ADD CONSTRAINT "Absence_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Absence" ADD CONSTRAINT "Absence_companyId_type_fkey" FOREIGN KEY ("companyId", "type") REFERENCES "AbsenceType"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Certificate" ADD CONSTRAINT "Certificate_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PayEntry" ADD CONSTRAINT "PayEntry_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PayEntryLine" ADD CONSTRAINT "PayEntryLine_companyId_employeeId_employmentId_month_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId", "month") REFERENCES "PayEntry"("companyId", "employeeId", "employmentId", "month") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PayEntryLine" ADD CONSTRAINT "PayEntryLine_companyId_wageType_fkey" FOREIGN KEY ("companyId", "wageType") REFERENCES "WageType"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PayrollAccount" ADD CONSTRAINT "PayrollAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PayrollMonth" ADD CONSTRAINT "PayrollMonth_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Settlement" ADD CONSTRAINT "Settlement_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Settlement" ADD CONSTRAINT "Settlement_companyId_month_fkey" FOREIGN KEY ("companyId", "month") REFERENCES "PayrollMonth"("companyId", "month") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PayrollFile" ADD CONSTRAINT "PayrollFile_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PayrollFile" ADD CONSTRAINT "PayrollFile_companyId_month_fkey" FOREIGN KEY ("companyId", "month") REFERENCES "PayrollMonth"("companyId", "month") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Payout" ADD CONSTRAINT "Payout_companyId_payrollFileId_fkey" FOREIGN KEY ("companyId", "payrollFileId") REFERENCES "PayrollFile"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Payout" ADD CONSTRAINT "Payout_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "OwnReport" ADD CONSTRAINT "OwnReport_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Remittance" ADD CONSTRAINT "Remittance_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Remittance" ADD CONSTRAINT "Remittance_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PayslipMail" ADD CONSTRAINT "PayslipMail_companyId_settlementId_fkey" FOREIGN KEY ("companyId", "settlementId") REFERENCES "Settlement"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "OutboxFile" ADD CONSTRAINT "OutboxFile_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "FiledReport" ADD CONSTRAINT "FiledReport_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "FiledReport" ADD CONSTRAINT "FiledReport_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "OutboxFile"("companyId", "fileId") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "ReportedLeave" ADD CONSTRAINT "ReportedLeave_companyId_employeeId_employmentId_fkey" FOREIGN KEY ("companyId", "employeeId", "employmentId") REFERENCES "Employment"("companyId", "employeeId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "WageStatementChange" ADD CONSTRAINT "WageStatementChange_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "EmployeePhoto" ADD CONSTRAINT "EmployeePhoto_companyId_employeeId_fkey" FOREIGN KEY ("companyId", "employeeId") REFERENCES "Employee"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PayslipSettings" ADD CONSTRAINT "PayslipSettings_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "YearChangeLog" ADD CONSTRAINT "YearChangeLog_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'Establishment', 'WageType', 'Formula', 'WageGroup', 'AccountScheme', 'CompanyConstant',
  'EmployeeConstant', 'Average', 'TariffGroup', 'StaffGroup', 'WorkingTimeModel', 'AbsenceType',
  'CertificateTemplate', 'EmployeeField', 'AccessProfile', 'LawOverride', 'PayrollAccount',
  'Employee', 'Employment', 'Terms', 'Absence', 'Certificate', 'PayEntry', 'PayEntryLine',
  'PayrollMonth', 'Settlement', 'PayrollFile', 'Payout', 'Remittance', 'PayslipMail', 'OwnReport',
  'OutboxFile', 'FiledReport', 'ReportedLeave', 'WageStatementChange', 'EmployeePhoto',
  'PayslipSettings', 'YearChangeLog'
);

CALL log_changes('Establishment', 'establishments', 'number');
CALL log_changes('WageType', 'wage-types', 'number');
CALL log_changes('Formula', 'pay-formulas', 'number');
CALL log_changes('WageGroup', 'wage-groups', 'number');
CALL log_changes('AccountScheme', 'payroll-account-schemes', 'number');
CALL log_changes('CompanyConstant', 'payroll-constants', 'number');
CALL log_changes('EmployeeConstant', 'employee-constants', 'number');
CALL log_changes('Average', 'pay-averages', 'number');
CALL log_changes('TariffGroup', 'tariff-groups', 'number');
CALL log_changes('StaffGroup', 'staff-groups', 'number');
CALL log_changes('WorkingTimeModel', 'working-time-models', 'number');
CALL log_changes('AbsenceType', 'absence-types', 'number');
CALL log_changes('CertificateTemplate', 'certificate-templates', 'number');
CALL log_changes('EmployeeField', 'employee-fields', 'number');
CALL log_changes('AccessProfile', 'employee-access-profiles', 'number');
CALL log_changes('OwnReport', 'payroll-report-definitions', 'number');
CALL log_changes('PayrollMonth', 'payroll-month', 'month');
CALL log_changes('Remittance', 'payroll-payment', 'month');
CALL log_changes('LawOverride', 'payroll-law', 'key');
CALL log_changes('PayrollAccount', 'payroll-account', 'purpose');
CALL log_changes('Employee', 'employee', 'id');
CALL log_changes('Employment', 'employee', 'employeeId');
CALL log_changes('Terms', 'employee', 'employeeId');
CALL log_changes('Absence', 'absence', 'employeeId');
CALL log_changes('Certificate', 'certificate', 'employeeId');
CALL log_changes('PayEntry', 'pay-entry', 'employeeId');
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
  BEFORE UPDATE OF
    "employeeId", "employmentId", month, version, "settledAt", input, result, workings,
    "recalculatedIn", difference, "backPay", "backLevyBase", "backMunicipalBase"
  ON "Settlement" FOR EACH ROW EXECUTE FUNCTION refuse('a settlement cannot be changed');

-- Only a purge, which names its last month first, may delete.
CREATE TRIGGER keep_until_purged BEFORE DELETE ON "Settlement" FOR EACH ROW
  WHEN (OLD.month > coalesce(current_setting('kontor.purged_through', true), ''))
  EXECUTE FUNCTION refuse('a settlement cannot be changed');

ALTER TABLE "Settlement" ADD CONSTRAINT recalculated_later CHECK ("recalculatedIn" > month);

ALTER TABLE "Employment" ADD CONSTRAINT exit_after_entry CHECK ("exitDate" >= "entryDate");

ALTER TABLE "Payout" ADD CONSTRAINT positive_amount CHECK (amount > 0);

ALTER TABLE "Absence" ADD CONSTRAINT absence_ends_after_start CHECK ("to" >= "from");

ALTER TABLE "Settlement" ADD CONSTRAINT insured_from_its_month CHECK ("insuredThrough" >= month);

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

CALL log_changes('EmployeePhoto', 'employee-photo', 'employeeId');

ALTER TABLE "EmployeePhoto" ADD CONSTRAINT known_format CHECK (format IN ('jpeg', 'png'));

CALL log_changes('PayslipSettings', 'payslip-settings', 'month');

ALTER TABLE "PayslipSettings" ADD CONSTRAINT some_copies CHECK (copies BETWEEN 1 AND 5);

ALTER TABLE "Absence" ADD CONSTRAINT absence_times_of_one_day CHECK (
  ("fromTime" IS NULL AND "toTime" IS NULL)
  OR (coalesce("fromTime" < "toTime", false) AND coalesce("to", "from") = "from")
);
