// Loaded with the first rich text. web/kit/src/widgets/rich/sanitiser.rs sets it up and calls it.

export { default as createSanitiser } from "dompurify";
