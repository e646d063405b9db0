ALTER TABLE "Event" ADD "photo" text;

-- No key joins the two: a backup without photos brings the events, and a later one the pictures.
CREATE TABLE "Photo" (
  "digest" text PRIMARY KEY,
  "full" bytea NOT NULL,
  "small" bytea NOT NULL
);
-- JPEG is compressed already.
ALTER TABLE "Photo" ALTER "full" SET STORAGE EXTERNAL, ALTER "small" SET STORAGE EXTERNAL;
