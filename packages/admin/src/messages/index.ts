import { editor } from "./en/editor.js";

export const m = { editor };
