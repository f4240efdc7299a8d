import { join } from "node:path";

import { startDemo } from "../support/demo.ts";
import { testOn } from "./fixtures.ts";

const root = join(import.meta.dirname, "../sites/plugins");

/** The usual fixtures on the site of local plugins. It has `posts` and `reviews`, and no entries. */
export const test = testOn(() => startDemo({ root }));
