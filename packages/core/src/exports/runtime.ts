export { emdashLoader, getDb } from "../loader.js";
