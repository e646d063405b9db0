/** The request header by which the guard tells the pages who is asking. */
export const VISITOR_HEADER = "x-qmtrack-visitor";

/** `local`: there is no login. `reader`: not signed in, on a site that anyone may read. */
export type Visitor = "local" | "member" | "reader";
