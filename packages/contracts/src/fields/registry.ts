import type { FieldTypeDefinition } from "./definition.js";
import type { FieldShape, FieldType } from "./field.js";
import { blocksField } from "./types/blocks.js";
import { booleanField } from "./types/boolean.js";
import { datetimeField } from "./types/datetime.js";
import { fileField } from "./types/file.js";
import { imageField } from "./types/image.js";
import { integerField } from "./types/integer.js";
import { jsonField } from "./types/json.js";
import { multiSelectField } from "./types/multi-select.js";
import { numberField } from "./types/number.js";
import { portableTextField } from "./types/portable-text.js";
import { referenceField } from "./types/reference.js";
import { repeaterField } from "./types/repeater.js";
import { selectField } from "./types/select.js";
import { slugField } from "./types/slug.js";
import { stringField } from "./types/string.js";
import { textField } from "./types/text.js";
import { urlField } from "./types/url.js";

const DEFINITIONS: Readonly<Record<FieldType, FieldTypeDefinition<unknown>>> = {
	string: stringField,
	text: textField,
	url: urlField,
	number: numberField,
	integer: integerField,
	boolean: booleanField,
	datetime: datetimeField,
	select: selectField,
	multiSelect: multiSelectField,
	portableText: portableTextField,
	image: imageField,
	file: fileField,
	reference: referenceField,
	json: jsonField,
	slug: slugField,
	repeater: repeaterField,
	blocks: blocksField,
};

export function typeOf(field: Pick<FieldShape, "type">): FieldTypeDefinition<unknown> {
	return DEFINITIONS[field.type];
}
