import type { FieldKinds } from "./field-kind.js";
import { blocksKind } from "./types/blocks.js";
import { booleanKind } from "./types/boolean.js";
import { datetimeKind } from "./types/datetime.js";
import { fileKind } from "./types/file.js";
import { imageKind } from "./types/image.js";
import { integerKind } from "./types/integer.js";
import { jsonKind } from "./types/json.js";
import { multiSelectKind } from "./types/multi-select.js";
import { numberKind } from "./types/number.js";
import { portableTextKind } from "./types/portable-text.js";
import { referenceKind } from "./types/reference.js";
import { repeaterKind } from "./types/repeater.js";
import { selectKind } from "./types/select.js";
import { slugKind } from "./types/slug.js";
import { stringKind } from "./types/string.js";
import { textKind } from "./types/text.js";
import { urlKind } from "./types/url.js";

/** In the order in which the field dialog offers them. */
export const FIELD_KINDS: FieldKinds = {
	string: stringKind,
	text: textKind,
	portableText: portableTextKind,
	image: imageKind,
	number: numberKind,
	integer: integerKind,
	boolean: booleanKind,
	datetime: datetimeKind,
	select: selectKind,
	multiSelect: multiSelectKind,
	reference: referenceKind,
	repeater: repeaterKind,
	blocks: blocksKind,
	url: urlKind,
	file: fileKind,
	slug: slugKind,
	json: jsonKind,
};
