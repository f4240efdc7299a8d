import type { ReactNode } from "react";

import { useAdmin } from "../admin-context.js";

import "./brand.css";

/** The site's logo, or else an em dash. */
export function BrandMark(): ReactNode {
	const logo = useAdmin().branding?.logo;
	return logo ? <img className="brand-mark" src={logo} alt="" /> : <span className="brand-mark" />;
}
