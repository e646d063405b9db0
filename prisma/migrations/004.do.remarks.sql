-- These rows come from the files, and the next ingest writes them again.
DELETE FROM "UnlistedLead";
ALTER TABLE "UnlistedLead"
  ADD "strength" integer NOT NULL,
  ADD "copies" integer NOT NULL,
  ADD "excerpt" jsonb NOT NULL,
  ADD "laterSurvey" text,
  ADD "digest" text NOT NULL;

CREATE TABLE "RemarkDecision" (
  "id" text PRIMARY KEY,
  "type" text NOT NULL CHECK ("type" IN ('accept', 'dismiss', 'bring-back')),
  "by" text NOT NULL,
  "at" timestamptz(3) NOT NULL,
  "remark" jsonb NOT NULL,
  "addEvent" text,
  "undoes" text
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RemarkDecision"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
