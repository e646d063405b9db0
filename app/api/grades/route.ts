import { gradesInUse } from "../../_new-lead/grades-in-use";
import { handler } from "../respond";

export const GET = handler(async () => Response.json({ grades: await gradesInUse() }));
