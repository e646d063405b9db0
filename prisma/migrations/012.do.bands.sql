-- How many QMs lie in each band of a measure of "Place", so that a far page need not count those before it.
-- Only the holder of the lock on places writes here.
CREATE TABLE "Band" (
  "id" bigserial PRIMARY KEY,
  "measure" text NOT NULL,
  "least" double precision NOT NULL,
  "statusKey" text NOT NULL,
  "count" integer NOT NULL
);

-- What the bands do not count yet. A change to "Qm" only adds rows, so it never waits for geometry.
CREATE TABLE "Unbanded" (
  "id" bigserial PRIMARY KEY,
  "station" text NOT NULL,
  "statusKey" text NOT NULL,
  "count" integer NOT NULL
);
INSERT INTO "Unbanded" ("station", "statusKey", "count") SELECT "nearestStation", "statusKey", 1 FROM "Qm";

CREATE FUNCTION unbanded() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Unbanded" ("station", "statusKey", "count")
  SELECT "nearestStation", "statusKey", TG_ARGV[0]::integer FROM changed;
  RETURN NULL;
END $$;
CREATE TRIGGER unbanded_inserted AFTER INSERT ON "Qm" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION unbanded('1');
CREATE TRIGGER unbanded_updated AFTER UPDATE ON "Qm" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION unbanded('1');
CREATE TRIGGER unbanded_replaced AFTER UPDATE ON "Qm" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION unbanded('-1');
CREATE TRIGGER unbanded_deleted AFTER DELETE ON "Qm" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION unbanded('-1');
