import { type Catalogue, Words } from "../../../base/words/words";
import { element } from "./element";

/** The page's language, from its `scriptWords`. */
export const words = new Words(JSON.parse(element("#words").textContent) as Catalogue);
