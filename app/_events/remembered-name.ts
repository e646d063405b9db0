export { rememberedName, rememberName } from "@/lib/output/page-parts/script/remembered-name";
