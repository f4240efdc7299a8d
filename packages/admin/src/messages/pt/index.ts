// It imports no code from outside its folder: the admin's own modules wait for it as they load.
import type { Tree } from "../catalogue.js";

const files = import.meta.glob<Tree>(["./*.ts", "!./grammar.ts", "!./index.ts"], { eager: true });

export const messages: Tree = Object.assign({}, ...Object.values(files));
