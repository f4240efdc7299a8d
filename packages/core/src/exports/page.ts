export {
	createPublicPageContext,
	type PublicPageContext,
	type PublicPageContextInput,
} from "../site/page-context.js";
