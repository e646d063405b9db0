import { InputError, NotFoundError } from "@/lib/base/problems/user-error";
import { siteDatabase } from "@/lib/store/database/site";
import { digestOfPhoto, pictureBytes } from "@/lib/store/queries/photos";
import { removePhoto } from "@/lib/tracking/photos/remove-photo";
import { handler } from "../../../../respond";

interface Context {
  params: Promise<{ id: string; photo: string }>;
}

export const GET = handler<Context>(async (request, { params }) => {
  const size = new URL(request.url).searchParams.get("size") ?? "full";
  if (size !== "full" && size !== "small") throw new InputError("size must be full or small");
  const { id, photo } = await params;
  const digest = await digestOfPhoto(siteDatabase(), id, photo);
  // A browser asks again each time, so that it shows no photo that was removed, and none after signing out.
  const headers = { "Cache-Control": "private, no-cache", ETag: `"${digest}-${size}"` };
  if (digest && request.headers.get("if-none-match")?.includes(headers.ETag))
    return new Response(null, { status: 304, headers });
  const bytes = digest && (await pictureBytes(siteDatabase(), digest, size));
  if (!bytes) throw new NotFoundError("this QM has no such photo, or it was removed");
  return new Response(new Uint8Array(bytes), { headers: { ...headers, "Content-Type": "image/jpeg" } });
});

export const DELETE = handler<Context>(async (request, { params }) => {
  const { id, photo } = await params;
  await removePhoto(siteDatabase(), id, photo, new URL(request.url).searchParams.get("by") ?? undefined);
  return new Response(null, { status: 204 });
});
