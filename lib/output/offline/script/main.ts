import { startCavePage } from "../../page-parts/script/cave-page";

startCavePage();
