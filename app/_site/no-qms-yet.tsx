import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { unreadSurveyFiles } from "@/lib/store/queries/problems";
import { countUnlisted } from "@/lib/store/queries/unlisted";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { EmptyState } from "./empty-state";

export async function NoQmsYet(): Promise<ReactNode> {
  const words = await getWords();
  const db = siteDatabase();
  const [possible, unread] = await Promise.all([countUnlisted(db), unreadSurveyFiles(db)]);
  return (
    <EmptyState title={words.t("home.none.title")}>
      {possible > 0 && (
        <>
          <p>
            {rich(words, "home.none.possible", {
              count: possible,
              strong: (text) => <strong>{text}</strong>,
            })}
          </p>
          <a className="button primary" href="/unlisted">
            {words.t("home.none.goThrough")}
          </a>
        </>
      )}
      {unread.map(({ file, line, message }) => (
        <p key={`${file}:${line}`}>
          <code>{file}</code>:{" "}
          <samp lang="en" translate="no">
            {message}
          </samp>
          .
        </p>
      ))}
      <p>{words.t(unread.length > 0 ? "home.none.howInSurvex" : "home.none.how")}</p>
      <pre>{words.t("home.none.example")}</pre>
      <p>{rich(words, "home.none.problems", { link: (text) => <a href="/problems">{text}</a> })}</p>
    </EmptyState>
  );
}
