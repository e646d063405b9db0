import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { caveText } from "@/lib/model/qm/wording";
import { allQms } from "@/lib/store/queries/qms";
import { siteDatabase } from "@/lib/store/database/site";
import { parseFilter } from "@/lib/model/filters/filter";
import { parseSort } from "@/lib/model/filters/sort";
import { qmsAtAddress } from "@/lib/server/troggle/qm-address";
import { LeadLine } from "../../../_qm/lead-line";
import { qmUrl } from "../../../_site/urls";
import { getWords } from "../../../_words/request";
import { titled } from "../../../_words/titled";
import { cavesAt, WhichCave } from "../which-cave";

export const generateMetadata = titled("cave.findQm");

/** troggle's address of one QM, such as `/cave/1623-204/2000-44B`. */
export default async function TroggleQmPage({
  params,
}: {
  params: Promise<{ cave: string; qm: string }>;
}): Promise<ReactNode> {
  const words = await getWords();
  const typed = await params;
  const caves = (await cavesAt(decodeURIComponent(typed.cave))) ?? [];
  if (caves.length > 1) return <WhichCave caves={caves} rest={`/${typed.qm}`} />;
  const cave = caves[0] ?? notFound();

  const filter = { ...parseFilter({ status: "all" }), caves: [cave.id] };
  const address = decodeURIComponent(typed.qm);
  const qms = qmsAtAddress(await allQms(siteDatabase(), { filter, sort: parseSort(null) }), address);
  if (qms.length < 2) redirect(qmUrl((qms[0] ?? notFound()).id));
  return (
    <>
      <div className="page-head">
        <h1>{words.t("cave.whichQm")}</h1>
      </div>
      <p>{words.t("cave.fitsQms", { address, count: qms.length, cave: caveText(cave, words) })}</p>
      <ul className="rows panel">
        {qms.map((qm) => (
          <li key={qm.id}>
            <LeadLine qm={qm} />
          </li>
        ))}
      </ul>
    </>
  );
}
