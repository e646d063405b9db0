import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { mentionsInFile } from "@/lib/store/queries/mentions";
import { finder } from "../../_site/request";
import { MentionList } from "../passage";

export const metadata: Metadata = { title: "QMs in a description" };

const mentionsAt = finder(mentionsInFile);

export default async function DescriptionPage({
  params,
}: {
  params: Promise<{ file: string[] }>;
}): Promise<ReactNode> {
  const file = (await params).file.map(decodeURIComponent).join("/");
  const mentions = (await mentionsAt(file)) ?? notFound();
  return (
    <>
      <div className="page-head">
        <h1>QMs in {file}</h1>
      </div>
      <MentionList mentions={mentions} anchored />
    </>
  );
}
