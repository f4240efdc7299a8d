import { DecimalsArrowRight } from "lucide-react";

import { numericKind } from "../parts/numeric-kind.js";

export const numberKind = numericKind(DecimalsArrowRight, "decimal");
