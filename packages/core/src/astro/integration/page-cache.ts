import { packageFile } from "../../files/package-files.js";

/** For Astro's `cache.provider`: keeps each page that opts in until something that it read changes. */
export function pageCache(): { name: string; entrypoint: string } {
	return { name: "emdash", entrypoint: packageFile("dist/page-cache.js") };
}
