export { extraDigitsOf, fileNameIn, playerOf } from "@emdash-cms/contracts/portable-text";
