import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { siteDatabase } from "@/lib/store/database/site";
import { unreadSurveyFiles } from "@/lib/store/queries/problems";
import { countUnlisted } from "@/lib/store/queries/unlisted";
import { EmptyState } from "./empty-state";

export async function NoQmsYet(): Promise<ReactNode> {
  const db = siteDatabase();
  const [possible, unread] = await Promise.all([countUnlisted(db), unreadSurveyFiles(db)]);
  return (
    <EmptyState title="No QMs yet">
      {possible > 0 && (
        <>
          <p>
            The surveyors’ remarks hold <strong>{counted(possible, "possible lead")}</strong>. Make a QM of
            each one that is real, and dismiss the rest.
          </p>
          <a className="button primary" href="/unlisted">
            Go through the possible leads
          </a>
        </>
      )}
      {unread.map(({ file, line, message }) => (
        <p key={`${file}:${line}`}>
          <code>{file}</code>: {message}.
        </p>
      ))}
      <p>
        {unread.length > 0 ? "In Survex data, note" : "Note"} a lead in a comment inside its survey. It
        appears here when the file is saved.
      </p>
      <pre>;QM1 A deeprift.12 - p20 in the floor</pre>
      <p>
        If the files already hold QMs, see <a href="/problems">what could not be read</a>.
      </p>
    </EmptyState>
  );
}
