import { headers } from "next/headers";
import type { ReactNode } from "react";
import { type Visitor, VISITOR_HEADER } from "@/lib/server/access/visitor";

export async function SignInLine(): Promise<ReactNode> {
  const visitor = (await headers()).get(VISITOR_HEADER) as Visitor | null;
  if (visitor === "reader")
    return (
      <p>
        You can read everything. <a href="/login">Sign in</a> to tick leads off.
      </p>
    );
  if (visitor !== "member") return null;
  return (
    <form method="post" action="/logout">
      <button className="button plain">Sign out</button>
    </form>
  );
}
