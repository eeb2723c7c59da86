-- CreateTable
CREATE TABLE "PaymentRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "bankId" UUID NOT NULL,
    "fileId" UUID,

    CONSTRAINT "PaymentRun_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "PaymentItem" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "openItemId" UUID NOT NULL,

    CONSTRAINT "PaymentItem_pkey" PRIMARY KEY ("companyId","id")
);

-- AddForeignKey
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_bankId_fkey" FOREIGN KEY ("companyId", "bankId") REFERENCES "Bank"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentItem" ADD CONSTRAINT "PaymentItem_companyId_openItemId_fkey" FOREIGN KEY ("companyId", "openItemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_company('PaymentRun', 'PaymentItem');
