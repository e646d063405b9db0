// The entry point of the ingest worker, which `qmtrack serve` forks.
import { constants, getPriority, setPriority } from "node:os";
import { connect } from "../../store/database/client";
import { printable } from "../../base/text/printable";
import { keepIngesting } from "./keep-ingesting";

const { DATABASE_URL, QMTRACK_REPOSITORY } = process.env;
if (!DATABASE_URL || !QMTRACK_REPOSITORY) throw new Error("the ingest worker is started by `qmtrack serve`");

// On a small laptop people's pages come first. cavern and therion inherit this.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
// An ingest is one transaction, so stopping in the middle of it is safe.
process.on("disconnect", () => process.exit());
keepIngesting(connect(DATABASE_URL), QMTRACK_REPOSITORY, (message) =>
  console.error(`qmtrack: ${printable(message)}`),
);
