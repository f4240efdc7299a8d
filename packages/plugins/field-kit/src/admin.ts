import type { ComponentType } from "react";

import type { FieldProps } from "./parts/widget.js";
import { Grid } from "./widgets/grid.js";
import { List } from "./widgets/list.js";
import { ObjectForm } from "./widgets/object-form.js";
import { Tags } from "./widgets/tags.js";

import "./admin.css";

export const fields: Record<string, ComponentType<FieldProps>> = {
	"object-form": ObjectForm,
	list: List,
	grid: Grid,
	tags: Tags,
};
