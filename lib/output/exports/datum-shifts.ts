// The list of EPSG definitions gives one shift to WGS84 for each datum. For many old datums that is the shift of
// another region, and is out by up to some hundred metres, so only those that agree with PROJ are taken.

/** How the listed shift or datum of each begins. */
const CHECKED = [
  "+towgs84=0,0,0,0,0,0,0 ",
  "+datum=WGS84",
  "+datum=NAD83",
  "+datum=OSGB36",
  "+datum=hermannskogel", // MGI, Austria
  "+datum=potsdam", // DHDN, Germany
  "+datum=GGRS87",
  "+datum=ire65",
  "+towgs84=482.5,-130.6,", // TM75, Ireland
  "+towgs84=674.374,15.056,", // CH1903+
  "+towgs84=674.4,15.1,", // CH1903
  "+towgs84=-168,-60,320,", // NTF, France
  "+towgs84=-104.1,-49.1,", // Monte Mario, Italy
  "+towgs84=565.417", // Amersfoort, the Netherlands
  "+towgs84=-106.86", // BD72, Belgium
  "+towgs84=52.17,-71.82,", // HD72, Hungary
];

/** From the EPSG dataset, as position-vector parameters. */
const NATIONAL_SHIFTS = [
  // MGI 1901 to WGS 84 (16), for Slovenia
  { codes: [3787, 3912], shift: "476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638" },
  // MGI to WGS 84 (3), for the Austrian grids that count from Ferro
  {
    codes: [31251, 31252, 31253, 31281, 31282, 31283, 31288, 31289, 31290],
    shift: "577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
  },
];

/** A listed definition with a shift that can be trusted, or null if there is none. */
export function withCheckedShift(code: number, definition: string): string | null {
  const national = NATIONAL_SHIFTS.find(({ codes }) => codes.includes(code));
  if (national) return `${definition.replace(/\+(towgs84|datum)=\S+/, "")} +towgs84=${national.shift}`;
  const hasShift = /\+(towgs84|datum)=/.test(definition);
  return !hasShift || CHECKED.some((start) => definition.includes(start)) ? definition : null;
}
