-- Each transaction names its company and its user in two settings.

CREATE FUNCTION current_company() RETURNS uuid LANGUAGE sql STABLE
RETURN nullif(current_setting('kontor.company', true), '')::uuid;

-- Shows and takes only the rows of that company. FORCE binds the table's owner too.
CREATE PROCEDURE isolate_by_company(VARIADIC tables text[]) LANGUAGE plpgsql AS $$
DECLARE
  target text;
BEGIN
  FOREACH target IN ARRAY tables LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
    EXECUTE format(
      'CREATE POLICY own_company ON %I USING ("companyId" = (SELECT current_company()))', target);
  END LOOP;
END $$;

CALL isolate_by_company(
  'File', 'SavedFilter',
  'FiscalYear', 'Account', 'DefaultAccount', 'Partner', 'TaxCode', 'TaxRate', 'VoucherType', 'Bank',
  'PeriodLock', 'Batch', 'Voucher', 'Line', 'AccountBalance', 'PartnerBalance', 'TaxBalance',
  'OpenItem', 'Clearing', 'Dimension', 'CostEntry', 'ExchangeRate', 'StandardText', 'Template', 'Receipt'
);

-- With no policy for UPDATE and DELETE, the change log can only grow.
ALTER TABLE "Change" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY appending ON "Change" FOR INSERT WITH CHECK (true);
CREATE POLICY own_company ON "Change" FOR SELECT
  USING ("companyId" IS NULL OR "companyId" = (SELECT current_company()));

-- Numbers become text, so that no reader turns an amount into a binary fraction.
CREATE FUNCTION logged_form(whole jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT jsonb_object_agg(
    key, CASE jsonb_typeof(value) WHEN 'number' THEN to_jsonb(value::text) ELSE value END)
  FROM jsonb_each(whole - '{companyId,version,passwordHash,payslipPassword,secretHash,secret,content}'::text[])
  WHERE value <> 'null'
);

CREATE FUNCTION log_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  before jsonb := to_jsonb(OLD) - 'version';
  after jsonb := to_jsonb(NEW) - 'version';
  latest jsonb := coalesce(after, before);
  company_column text := CASE TG_TABLE_NAME WHEN 'Company' THEN 'id' ELSE 'companyId' END;
BEGIN
  IF before IS DISTINCT FROM after THEN
    INSERT INTO "Change" ("companyId", "userId", subject, key, before, after)
    VALUES (
      (latest ->> company_column)::uuid,
      nullif(current_setting('kontor.user', true), '')::uuid,
      TG_ARGV[0],
      latest ->> TG_ARGV[1],
      logged_form(before),
      logged_form(after)
    );
  END IF;
  RETURN NULL;
END $$;

-- Logs a table's rows under a subject and a key. In the condition, ROW stands for the row.
CREATE PROCEDURE log_changes(
  target text, subject text, key_column text, condition text DEFAULT 'true'
) LANGUAGE plpgsql AS $$
DECLARE
  template text := 'CREATE TRIGGER %I AFTER %s ON %I FOR EACH ROW WHEN (%s)
                    EXECUTE FUNCTION log_change(%L, %L)';
BEGIN
  EXECUTE format(template, 'log_written_' || subject, 'INSERT OR UPDATE', target,
                 replace(condition, 'ROW.', 'NEW.'), subject, key_column);
  EXECUTE format(template, 'log_deleted_' || subject, 'DELETE', target,
                 replace(condition, 'ROW.', 'OLD.'), subject, key_column);
END $$;

CALL log_changes('User', 'user', 'id');
CALL log_changes('Credential', 'user', 'userId', $$ROW.kind = 'token'$$);
CREATE TRIGGER log_confirmed AFTER UPDATE ON "SecondFactor"
  FOR EACH ROW WHEN (OLD."lastStep" IS NULL) EXECUTE FUNCTION log_change('second-factor', 'userId');
CREATE TRIGGER log_removed AFTER DELETE ON "SecondFactor"
  FOR EACH ROW WHEN (OLD."lastStep" IS NOT NULL) EXECUTE FUNCTION log_change('second-factor', 'userId');
CALL log_changes('Membership', 'member', 'userId');
CALL log_changes('Company', 'company', 'id');
CALL log_changes('FiscalYear', 'fiscal-year', 'id');
CALL log_changes('Account', 'account', 'number', 'ROW."controlAccount" IS NULL');
CALL log_changes('Account', 'partner', 'number', 'ROW."controlAccount" IS NOT NULL');
CALL log_changes('Partner', 'partner', 'number');
CALL log_changes('DefaultAccount', 'default-account', 'purpose');
CALL log_changes('TaxCode', 'tax-code', 'code');
CALL log_changes('TaxRate', 'tax-code', 'code');
CALL log_changes('VoucherType', 'voucher-type', 'code');
CALL log_changes('Bank', 'bank', 'id');
CALL log_changes('Dimension', 'branch', 'code', $$ROW.kind = 'branch'$$);
CALL log_changes('Dimension', 'cost-centre', 'code', $$ROW.kind = 'costCentre'$$);
CALL log_changes('Dimension', 'cost-object', 'code', $$ROW.kind = 'costObject'$$);
CALL log_changes('ExchangeRate', 'exchange-rate', 'id');
CALL log_changes('StandardText', 'standard-text', 'code');
CALL log_changes('Template', 'template', 'id');
CALL log_changes('Receipt', 'receipt', 'id');
CALL log_changes('PeriodLock', 'period-lock', 'month');
CALL log_changes('Batch', 'batch', 'id');

-- Vouchers come and go by the thousand, so they are logged once a statement, by their head.
CREATE FUNCTION log_vouchers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Change" ("companyId", "userId", subject, key, before, after)
  SELECT "companyId", nullif(current_setting('kontor.user', true), '')::uuid, 'voucher', id,
         CASE WHEN TG_OP = 'DELETE' THEN head END, CASE WHEN TG_OP = 'INSERT' THEN head END
  FROM (
    SELECT "companyId", id, jsonb_build_object(
      'type', type, 'number', number, 'reference', reference, 'date', date,
      'postingDate', "postingDate", 'account', account, 'contraAccount', "contraAccount",
      'amount', amount::text, 'taxCode', "taxCode", 'text', text) AS head
    FROM vouchers OFFSET 0
  ) heads;
  RETURN NULL;
END $$;

CREATE TRIGGER log_inserted AFTER INSERT ON "Voucher"
  REFERENCING NEW TABLE AS vouchers EXECUTE FUNCTION log_vouchers();
CREATE TRIGGER log_deleted AFTER DELETE ON "Voucher"
  REFERENCING OLD TABLE AS vouchers EXECUTE FUNCTION log_vouchers();
-- Closing is logged once, with the batch.
CREATE TRIGGER log_corrected AFTER UPDATE ON "Voucher"
  FOR EACH ROW WHEN (NEW."journalNumber" IS NULL) EXECUTE FUNCTION log_change('voucher', 'id');
-- Lines, items and clearings come and go with their voucher. What people change later is logged.
CREATE TRIGGER log_corrected AFTER UPDATE ON "Line"
  FOR EACH ROW EXECUTE FUNCTION log_change('voucher', 'voucherId');
CREATE TRIGGER log_changed AFTER UPDATE OF version ON "OpenItem"
  FOR EACH ROW EXECUTE FUNCTION log_change('open-item', 'id');
CALL log_changes('Clearing', 'clearing', 'itemId', 'ROW."voucherId" IS NULL');

CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%', TG_ARGV[0] USING ERRCODE = 'check_violation';
END $$;

CREATE TRIGGER keep_content BEFORE UPDATE ON "File"
  FOR EACH ROW EXECUTE FUNCTION refuse('a generated file cannot be changed');

-- For a bulk load, whose rows only its own transaction sees. A small sample is enough and quick.
CREATE FUNCTION analyse_table(target regclass) RETURNS void LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog SET default_statistics_target = 10 AS $$
BEGIN
  EXECUTE format('ANALYZE (SKIP_LOCKED) %s', target);
END $$;
