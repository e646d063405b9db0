import { cache } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { gradesOffered } from "@/lib/store/queries/repository";

export const gradesInUse = cache(() => gradesOffered(siteDatabase()));
