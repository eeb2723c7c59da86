-- CreateEnum
CREATE TYPE "FunctionalArea" AS ENUM ('production', 'distribution', 'administration', 'other');

-- AlterTable
ALTER TABLE "Asset" ADD COLUMN     "otherBookAccount" TEXT;

-- AlterTable
ALTER TABLE "AssetGroup" ADD COLUMN     "customFields" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "otherBookAccount" TEXT,
ADD COLUMN     "specialPercentByYear" TEXT;

-- AlterTable
ALTER TABLE "Dimension" ADD COLUMN     "functionalArea" "FunctionalArea";

-- AlterTable
ALTER TABLE "StatementAccount" ADD COLUMN     "functionalArea" "FunctionalArea",
ALTER COLUMN "position" DROP NOT NULL;

-- AddForeignKey
ALTER TABLE "AssetGroup" ADD CONSTRAINT "AssetGroup_companyId_otherBookAccount_fkey" FOREIGN KEY ("companyId", "otherBookAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_otherBookAccount_fkey" FOREIGN KEY ("companyId", "otherBookAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Dimension" ADD CONSTRAINT "Dimension_area_of_cost_centre"
  CHECK ("functionalArea" IS NULL OR kind = 'costCentre');
ALTER TABLE "StatementAccount" ADD CONSTRAINT "StatementAccount_says_something"
  CHECK (num_nonnulls(position, "functionalArea") > 0);
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_opening_tax_whole"
  CHECK (num_nulls("openingTaxCode", "openingTaxRate") IN (0, 2));

ALTER TABLE "CostEntry" ADD COLUMN "replaces" TEXT;
