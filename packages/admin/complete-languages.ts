import { flatten } from "./src/messages/catalogue.js";
import { LANGUAGES } from "./src/messages/language.js";

const paths = await Promise.all(
	LANGUAGES.map(async ({ load }) => flatten((await load()).messages)),
);
const english = [...(paths[0]?.keys() ?? [])];

/** The tags of the languages that have every message. */
export default LANGUAGES.filter((_, index) => english.every((path) => paths[index]?.has(path))).map(
	({ tag }) => tag,
);
