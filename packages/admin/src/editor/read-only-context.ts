import { createContext } from "react";

/** Tells the inputs inside blocks when to lock: TipTap does not redraw them when it does. */
export const ReadOnlyContext = createContext(false);
