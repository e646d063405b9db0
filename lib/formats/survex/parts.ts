import { detach } from "../../base/text/lines";
import type { SurveyDate } from "../../model/survey/date";
import type { SurveyPart } from "./parsed";
import type { Settings } from "./settings";

/** A part while its file is parsed. */
export interface OpenPart {
  part: SurveyPart;
  stations: Set<string>;
}

/** A `*begin` block, or the file outside any. */
export interface Block extends OpenPart {
  /** As typed after `*begin`. */
  name: string;
  line: number;
  settings: Settings;
  date: SurveyDate | null;
}

/** The surveys that one file speaks of. */
export class Parts {
  private readonly byPath = new Map<string, OpenPart>();

  /** The part for a survey, begun at `line` if this is its first mention. */
  at(path: string, line: number): OpenPart {
    let open = this.byPath.get(path);
    if (!open) {
      const part: SurveyPart = {
        path: detach(path),
        spelling: "",
        line,
        begun: false,
        title: "",
        date: null,
        inheritedDate: null,
        team: [],
        area: "",
        stations: [],
        surfaceStations: [],
        legs: "none",
        anchored: false,
        marksEntrance: false,
      };
      this.byPath.set(path, (open = { part, stations: new Set() }));
    }
    return open;
  }

  close(): SurveyPart[] {
    const parts: SurveyPart[] = [];
    for (const { part, stations } of this.byPath.values()) {
      part.stations = [...stations];
      parts.push(part);
    }
    return parts;
  }
}
