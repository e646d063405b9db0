import { useEffect, useMemo, useState } from "react";
import type { Report } from "@/lib/model/trip/report";

/** Where a report is kept while it is typed and sent. */
export interface ReportStore {
  read(): Report;
  update(revise: (report: Report) => Report): void;
}

/** Each step reads what is stored, so that a second tab (the code scanned twice) sends the first one's changes, not its own. */
function reportStore(
  key: string,
  blank: () => Report,
  onChange: (report: Report, isKept: boolean) => void,
): ReportStore {
  /** Set where the browser's storage is blocked or full. */
  let unkept: Report | null = null;
  function read(): Report {
    try {
      return unkept ?? { ...blank(), ...(JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Report>) };
    } catch {
      return blank();
    }
  }
  function update(revise: (report: Report) => Report): void {
    const report = revise(read());
    try {
      localStorage.setItem(key, JSON.stringify(report));
      unkept = null;
    } catch {
      unkept = report;
    }
    onChange(report, unkept === null);
  }
  return { read, update };
}

/** The report of this name, which outlives a reload unless `isKept` is false. Null until the browser has read it. */
export function useReport(
  name: string,
  blank: () => Report,
): { report: Report | null; isKept: boolean; store: ReportStore } {
  const [state, setState] = useState<{ report: Report | null; isKept: boolean }>({
    report: null,
    isKept: true,
  });
  const [firstBlank] = useState(() => blank);
  const store = useMemo(
    () => reportStore(`qmtrack.report.${name}`, firstBlank, (report, isKept) => setState({ report, isKept })),
    [name, firstBlank],
  );
  useEffect(() => {
    const show = (): void => setState(({ isKept }) => ({ report: store.read(), isKept }));
    show();
    addEventListener("storage", show);
    return () => removeEventListener("storage", show);
  }, [store]);
  return { ...state, store };
}
