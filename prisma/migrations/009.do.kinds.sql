-- "kindBits" has a bit for each of a QM's kinds. "saidDone" is true or null. The next ingest fills both.
ALTER TABLE "Qm" ADD "kindBits" integer NOT NULL DEFAULT 0, ADD "saidDone" boolean;
UPDATE "Repository" SET "upgraded" = true;
CREATE INDEX ON "Qm" ("cave") WHERE "saidDone" IS NOT NULL;

-- A filter on whereabouts counts its facets from this index alone.
DROP INDEX "Qm_nearestStation_statusKey_gradeKey_grade_year_idx";
CREATE INDEX ON "Qm" ("nearestStation") INCLUDE ("statusKey", "gradeKey", "grade", "year", "kindBits");

-- Kinds are tallied only for all caves together. For each cave there would be nearly a row a QM.
ALTER TABLE "Tally" ADD "kindBits" integer;
DROP INDEX "Tally_cave_idx";
CREATE INDEX ON "Tally" ("cave", "kindBits");
CREATE INDEX ON "Tally" ("gradeKey", "year") WHERE "kindBits" IS NOT NULL;
INSERT INTO "Tally" ("statusKey", "gradeKey", "grade", "ownGrade", "year", "kindBits", "count")
SELECT "statusKey", "gradeKey", "grade", "ownGrade", "year", 0, count(*) FROM "Qm"
  GROUP BY "statusKey", GROUPING SETS (("gradeKey", "grade", "ownGrade", "year"), ());

CREATE OR REPLACE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Tally" ("cave", "statusKey", "gradeKey", "grade", "ownGrade", "year", "kindBits", "count")
  SELECT "cave", "statusKey", "gradeKey", "grade", "ownGrade", "year", "kindBits", count(*) * TG_ARGV[0]::integer
  FROM changed GROUP BY "statusKey", GROUPING SETS (
    ("cave", "gradeKey", "grade", "ownGrade", "year"), ("gradeKey", "grade", "ownGrade", "year"), ("cave"),
    ("gradeKey", "grade", "ownGrade", "year", "kindBits"), ("kindBits"));
  RETURN NULL;
END $$;
