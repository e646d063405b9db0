import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { mentionsInFile } from "@/lib/store/queries/mentions";
import { finder } from "../../_site/request";
import { MentionList } from "../passage";
import { getWords } from "../../_words/request";
import { titled } from "../../_words/titled";

export const generateMetadata = titled("mentions.fileTitle");

const mentionsAt = finder(mentionsInFile);

export default async function DescriptionPage({
  params,
}: {
  params: Promise<{ file: string[] }>;
}): Promise<ReactNode> {
  const words = await getWords();
  const file = (await params).file.map(decodeURIComponent).join("/");
  const mentions = (await mentionsAt(file)) ?? notFound();
  return (
    <>
      <div className="page-head">
        <h1>{words.t("mentions.inFile", { file })}</h1>
      </div>
      <MentionList mentions={mentions} anchored />
    </>
  );
}
