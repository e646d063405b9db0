import Papa from "papaparse";

export const cellsOf = (csv) => Papa.parse(csv.slice(0, -2), { delimiter: ",", newline: "\r\n" }).data;
