import * as z from "zod";

import { unpack } from "../guest/bytes.js";

export const bytesInput = z
	.union([z.object({ text: z.string() }), z.object({ base64: z.base64() })], "Must be bytes.")
	.transform(unpack);
