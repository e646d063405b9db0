import { headers } from "next/headers";
import type { ReactNode } from "react";
import { type Visitor, VISITOR_HEADER } from "@/lib/server/access/visitor";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";

export async function SignInLine(): Promise<ReactNode> {
  const words = await getWords();
  const visitor = (await headers()).get(VISITOR_HEADER) as Visitor | null;
  if (visitor === "reader")
    return <p>{rich(words, "site.readOnly", { link: (text) => <a href="/login">{text}</a> })}</p>;
  if (visitor !== "member") return null;
  return (
    <form method="post" action="/logout">
      <button className="button plain">{words.t("site.signOut")}</button>
    </form>
  );
}
