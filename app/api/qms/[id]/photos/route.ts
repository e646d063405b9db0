import { photoJson } from "@/lib/model/photos/photo";
import { MAX_PHOTO_BYTES } from "@/lib/model/qm/field-limits";
import { siteDatabase } from "@/lib/store/database/site";
import { addPhoto, parsePhotoRequest } from "@/lib/tracking/photos/add-photo";
import { bodyBytes, handler } from "../../../respond";

export const POST = handler<{ params: Promise<{ id: string }> }>(async (request, { params }) => {
  const sent = await bodyBytes(request, MAX_PHOTO_BYTES);
  const fields = parsePhotoRequest(Object.fromEntries(new URL(request.url).searchParams));
  const photo = photoJson(await addPhoto(siteDatabase(), (await params).id, sent, fields));
  return Response.json(photo, { status: 201, headers: { Location: photo.url } });
});
