import { mediaFieldType } from "../media.js";

export const fileField = mediaFieldType("FileValue", "filename");
