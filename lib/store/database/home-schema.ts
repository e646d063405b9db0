/**
 * SQL for the name of the schema that holds our tables: where the user's own search path finds them, or else where it
 * would make them. Raw SQL and the triggers go by that path too, so no connection needs a setting, which a pooler would
 * refuse or hand on to someone else.
 */
export const HOME_SCHEMA = `coalesce(
  (SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE pg_class.oid = to_regclass('qmtrack_migration')),
  current_schema())::text`;
