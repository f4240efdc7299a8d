import type { OperationName } from "@emdash-cms/contracts/operations";

import type { Example } from "../world.ts";
import { CONTENT_EXAMPLES } from "./content.ts";
import { IMPORT_SOURCE_EXAMPLES } from "./import-sources.ts";
import { IMPORT_EXAMPLES } from "./import.ts";
import { IMPORT_MEDIA_EXAMPLES } from "./import-media.ts";
import { MARKETPLACE_EXAMPLES } from "./marketplace.ts";
import { PEOPLE_EXAMPLES } from "./people.ts";
import { PLUGIN_EXAMPLES } from "./plugins.ts";
import { SIGN_IN_EXAMPLES } from "./sign-in.ts";
import { STRUCTURE_EXAMPLES } from "./structure.ts";
import { TOKEN_EXAMPLES } from "./tokens.ts";

const EXAMPLES = {
	...CONTENT_EXAMPLES,
	...STRUCTURE_EXAMPLES,
	...SIGN_IN_EXAMPLES,
	...PEOPLE_EXAMPLES,
	...TOKEN_EXAMPLES,
	...PLUGIN_EXAMPLES,
	...MARKETPLACE_EXAMPLES,
	...IMPORT_EXAMPLES,
	...IMPORT_MEDIA_EXAMPLES,
	...IMPORT_SOURCE_EXAMPLES,
};

export function exampleOf(name: OperationName): Example {
	const example = EXAMPLES[name];
	if (!example) throw new Error(`Add an example of ${name} to this folder.`);
	return example;
}
