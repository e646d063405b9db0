import sharp from "sharp";

export const CAMERA = "Cavecam 3000";

/** A plain picture, as a PNG. Each colour gives another digest. */
export function picture(background = "teal", width = 64, height = 48) {
  return sharp({ create: { width, height, channels: 3, background } })
    .png()
    .toBuffer();
}

/** As a phone held upright saves it: lying on its side, and with its position. Upright, its top is red and its foot blue. */
export async function phonePhoto(format = "jpeg") {
  const half = { input: await picture("red", 1500, 2000), left: 0, top: 0 };
  return sharp(await picture("blue", 3000, 2000))
    .composite([half])
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Model: CAMERA }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "47/1 41/1 0/1" } })
    .toFormat(format)
    .toBuffer();
}

/** What matters of a picture that was made from `phonePhoto`. */
export async function looksOf(bytes) {
  const { format, width, height, exif, xmp } = await sharp(bytes).metadata();
  const [red, , blue] = await sharp(bytes)
    .extract({ left: width - 1, top: 0, width: 1, height: 1 })
    .raw()
    .toBuffer();
  return {
    format,
    width,
    height,
    isUpright: red > blue,
    hasMetadata: !!(exif ?? xmp) || bytes.includes(CAMERA),
  };
}
