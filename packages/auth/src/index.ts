export {
	canActOn,
	hasPermission,
	isPermission,
	type OwnedAction,
	type Permission,
} from "./permissions.js";
export { Role, type RoleLevel, type User } from "./roles.js";
export { hasScope, isScope, type Scope, SCOPES } from "./scopes.js";
export {
	ACCESS_TOKEN_PREFIX,
	API_TOKEN_PREFIX,
	REFRESH_TOKEN_PREFIX,
	generateSecret,
	sha256,
} from "./secrets.js";
