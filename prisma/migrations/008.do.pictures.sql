-- The piece of a drawing around a QM. It comes from the files, so no backup holds it.
CREATE TABLE "DrawnPicture" (
  "id" text PRIMARY KEY,
  "digest" text NOT NULL,
  "picture" jsonb NOT NULL
);
