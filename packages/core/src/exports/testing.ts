export type { TestReply, TestRequest } from "../site/testing/requests.js";
export type { TestSiteOptions } from "../site/testing/runtime.js";
export { createTestSite, type TestSite } from "../site/testing/site.js";
