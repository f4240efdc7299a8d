import type { ComponentType } from "react";

import { FormsPage } from "./admin/forms-page.js";

import "./admin.css";

export const pages: Record<string, ComponentType> = { "/": FormsPage };
