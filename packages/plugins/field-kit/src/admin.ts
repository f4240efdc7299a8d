import type { ComponentType } from "react";

export const fields: Record<string, ComponentType> = {};
