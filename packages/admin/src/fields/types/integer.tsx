import { Hash } from "lucide-react";

import { numericKind } from "../parts/numeric-kind.js";

export const integerKind = numericKind(Hash, "whole");
