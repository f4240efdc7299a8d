import { mediaFieldType } from "../media.js";

export const imageField = mediaFieldType("MediaValue", "alt");
