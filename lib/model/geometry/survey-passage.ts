/** Legs of one survey that are joined to each other. A geometry always gives the same object for the same stretch. */
export interface Stretch {
  survey: string;
  /** In metres, without splays, surface legs and duplicates. */
  length: number;
}

export interface SurveyPassage {
  own: Stretch[];
  /** The stretches of other surveys that every way from an entrance reaches through one of `own`. Null with no way in. */
  beyond: Stretch[] | null;
}
