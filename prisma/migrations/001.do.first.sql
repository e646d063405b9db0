-- Sorted columns use the "C" collation, so that every server gives the order that the command line gives.

CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TABLE "Repository" (
  "id" integer PRIMARY KEY CHECK ("id" = 1),
  "path" text,
  "secret" text NOT NULL DEFAULT concat(gen_random_uuid(), gen_random_uuid()),
  "grades" jsonb NOT NULL,
  "problemsDigest" text,
  "ingestState" text NOT NULL CHECK ("ingestState" IN ('running', 'idle', 'failed')),
  "ingestError" text,
  "finishedAt" timestamptz(3)
);
INSERT INTO "Repository" ("id", "grades", "ingestState") VALUES (1, '{}', 'running');

CREATE TABLE "Cave" (
  "id" text COLLATE "C" PRIMARY KEY,
  "name" text NOT NULL,
  "inFiles" boolean NOT NULL
);

CREATE TABLE "Survey" (
  "name" text COLLATE "C" PRIMARY KEY,
  "format" text NOT NULL,
  "cave" text COLLATE "C" NOT NULL,
  "title" text NOT NULL,
  "date" text COLLATE "C",
  "team" text[] NOT NULL,
  "file" text NOT NULL,
  "line" integer NOT NULL,
  "stations" text[] NOT NULL,
  "commented" text[] NOT NULL,
  "digest" text NOT NULL
);
CREATE INDEX ON "Survey" ("cave");

CREATE TABLE "Qm" (
  "id" text COLLATE "C" PRIMARY KEY,
  "cave" text COLLATE "C" NOT NULL,
  "survey" text COLLATE "C" NOT NULL,
  "name" text NOT NULL,
  "grade" text COLLATE "C" NOT NULL,
  "status" text COLLATE "C" NOT NULL CHECK ("status" IN ('open', 'completed', 'removed')),
  "outcome" text CHECK ("outcome" IN ('pushed', 'dead-end')),
  "date" text COLLATE "C",
  "nearestStation" text NOT NULL,
  "stationKnown" boolean NOT NULL,
  "surveyTitle" text,
  "aside" boolean,
  "ownGrade" boolean,
  "resolutionStation" text,
  "description" text NOT NULL,
  "area" text NOT NULL,
  "completion" text NOT NULL,
  "attributes" jsonb NOT NULL,
  "typed" jsonb NOT NULL,
  "file" text COLLATE "C" NOT NULL,
  "line" integer NOT NULL,
  "problems" jsonb NOT NULL,
  "suggestion" jsonb,
  "pending" text,
  "year" text COLLATE "C",
  "gradeKey" text NOT NULL,
  "statusKey" text NOT NULL,
  "surveyKey" text COLLATE "C" NOT NULL,
  "searchText" text COLLATE "C" NOT NULL,
  "gradeRank" integer NOT NULL,
  "shortSurvey" text COLLATE "C" NOT NULL,
  "nameKey" text COLLATE "C" NOT NULL,
  "stationKey" text COLLATE "C" NOT NULL,
  "descriptionKey" text COLLATE "C" NOT NULL,
  "usualKey" text COLLATE "C" NOT NULL
);
CREATE INDEX ON "Qm" ("cave", "statusKey", "gradeKey");
CREATE INDEX ON "Qm" ("survey");
CREATE INDEX ON "Qm" ("pending") WHERE "pending" IS NOT NULL;
CREATE INDEX ON "Qm" ("cave") WHERE "suggestion" IS NOT NULL;
CREATE INDEX ON "Qm" ("statusKey");
CREATE INDEX ON "Qm" ("nearestStation") INCLUDE ("statusKey", "gradeKey", "grade", "year");
CREATE INDEX ON "Qm" USING gin ("searchText" gin_trgm_ops);

-- The ids of a page come from one of these alone. Ties are always in ascending order, so a key with few values
-- needs an index for each direction.
CREATE INDEX ON "Qm" ("usualKey", "id") INCLUDE ("statusKey", "gradeKey");
CREATE INDEX ON "Qm" ("year", "usualKey", "id") INCLUDE ("statusKey", "gradeKey");
CREATE INDEX ON "Qm" ("gradeRank" DESC, "grade" DESC, "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("date", "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("date" DESC NULLS LAST, "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("nameKey", "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("nameKey" DESC, "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("status", "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("status" DESC, "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("descriptionKey", "usualKey", "id") INCLUDE ("statusKey");
CREATE INDEX ON "Qm" ("shortSurvey", "survey");
CREATE INDEX ON "Qm" ("stationKey");

-- A count of QMs is a sum of these rows. A change to "Qm" only adds rows, so no writer waits for another here.
CREATE TABLE "Tally" (
  "id" bigserial PRIMARY KEY,
  "cave" text COLLATE "C",
  "statusKey" text NOT NULL,
  "gradeKey" text,
  "grade" text COLLATE "C",
  "ownGrade" boolean,
  "year" text COLLATE "C",
  "count" integer NOT NULL
);
CREATE INDEX ON "Tally" ("cave");
CREATE INDEX ON "Tally" ("statusKey") WHERE "grade" IS NULL;

CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Tally" ("cave", "statusKey", "gradeKey", "grade", "ownGrade", "year", "count")
  SELECT "cave", "statusKey", "gradeKey", "grade", "ownGrade", "year", count(*) * TG_ARGV[0]::integer
  FROM changed GROUP BY "statusKey", GROUPING SETS (
    ("cave", "gradeKey", "grade", "ownGrade", "year"), ("gradeKey", "grade", "ownGrade", "year"), ("cave"));
  RETURN NULL;
END $$;
CREATE TRIGGER tally_inserted AFTER INSERT ON "Qm" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally('1');
CREATE TRIGGER tally_updated AFTER UPDATE ON "Qm" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally('1');
CREATE TRIGGER tally_replaced AFTER UPDATE ON "Qm" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally('-1');
CREATE TRIGGER tally_deleted AFTER DELETE ON "Qm" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally('-1');

CREATE TABLE "QmSource" (
  "id" text COLLATE "C" PRIMARY KEY REFERENCES "Qm",
  "lead" jsonb NOT NULL,
  "digest" text NOT NULL,
  "removed" boolean NOT NULL,
  "doubt" text
);
CREATE INDEX ON "QmSource" ("id") WHERE "doubt" IS NOT NULL;

CREATE TABLE "Event" (
  "id" text PRIMARY KEY,
  "serial" serial NOT NULL,
  "qmId" text COLLATE "C" NOT NULL REFERENCES "Qm",
  "type" text NOT NULL,
  "source" text NOT NULL CHECK ("source" IN ('app', 'file')),
  "by" text NOT NULL,
  "at" timestamptz(3) NOT NULL,
  "date" text,
  "note" text,
  "outcome" text CHECK ("outcome" IN ('pushed', 'dead-end')),
  "resolutionStation" text,
  "undoes" text,
  "sourceLine" text,
  "requestId" text
);
CREATE INDEX ON "Event" ("qmId");
CREATE INDEX ON "Event" ("at", "serial");

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'the event log is append-only';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Event"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TABLE "Problem" (
  "id" serial PRIMARY KEY,
  "code" text NOT NULL,
  "severity" text NOT NULL CHECK ("severity" IN ('error', 'warning', 'note')),
  "message" text NOT NULL,
  "file" text COLLATE "C" NOT NULL,
  "line" integer NOT NULL,
  "text" text,
  "column" integer,
  "qmId" text COLLATE "C",
  "ofGeometry" boolean NOT NULL DEFAULT false
);

CREATE TABLE "Mention" (
  "id" text PRIMARY KEY,
  "file" text COLLATE "C" NOT NULL,
  "line" integer NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "passage" text NOT NULL,
  "url" text,
  "qmIds" text[] COLLATE "C" NOT NULL
);
CREATE INDEX ON "Mention" USING gin ("qmIds");

CREATE TABLE "UnlistedLead" (
  "id" text PRIMARY KEY,
  "cave" text COLLATE "C" NOT NULL,
  "survey" text COLLATE "C" NOT NULL,
  "file" text COLLATE "C" NOT NULL,
  "line" integer NOT NULL,
  "rank" integer NOT NULL,
  "grade" text NOT NULL,
  "name" text NOT NULL,
  "sentence" text NOT NULL,
  "station" text
);

CREATE TABLE "Geometry" (
  "id" integer PRIMARY KEY CHECK ("id" = 1),
  "version" text,
  "inputs" text,
  "surveys" jsonb NOT NULL,
  "problemsDigest" text,
  "awaited" boolean NOT NULL,
  "placings" integer NOT NULL DEFAULT 0
);
INSERT INTO "Geometry" ("id", "surveys", "awaited") VALUES (1, '[]', false);

CREATE TABLE "ProcessedSurvey" (
  "rank" integer PRIMARY KEY,
  "details" text NOT NULL,
  "bytes" bytea NOT NULL,
  "digest" text NOT NULL
);

CREATE TABLE "Place" (
  "station" text PRIMARY KEY,
  "whereabouts" jsonb NOT NULL,
  "depth" double precision,
  "distance" double precision,
  "gap" double precision,
  "digest" text NOT NULL
);
CREATE INDEX ON "Place" ("depth") INCLUDE ("station");
CREATE INDEX ON "Place" ("distance") INCLUDE ("station");
CREATE INDEX ON "Place" ("gap") INCLUDE ("station");
